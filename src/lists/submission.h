/* The two other ways of sending vertices, for timing beside display lists. */
#ifndef VITRINE_LISTS_SUBMISSION_H
#define VITRINE_LISTS_SUBMISSION_H

#include "gpu/gl.h"
#include "scene/pose.h"

/* Starts zeroed. It holds the first mesh that is drawn through it. */
typedef struct VertexBuffers {
    const Mesh *mesh;
    GLuint vertices, indices;
} VertexBuffers;

void submit_immediately(const Surface *surface);

/* False if the buffers hold another mesh. Needs OpenGL 1.5. */
bool submit_from_buffers(VertexBuffers *buffers, const Surface *surface);

void vertex_buffers_release(VertexBuffers *buffers);

#endif
