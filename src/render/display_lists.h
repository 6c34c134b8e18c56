/* A scene's geometry on the card: one display list for each mesh and material. The lists hold
 * vertices and nothing else, so every pass, pipeline and placement of a mesh shares them. */
#ifndef VITRINE_RENDER_DISPLAY_LISTS_H
#define VITRINE_RENDER_DISPLAY_LISTS_H

#include "render/gl.h"
#include "render/plan.h"
#include "render/settings.h"
#include "render/submission.h"
#include "scene/pose.h"

/* Starts zeroed. */
typedef struct DisplayLists {
    GLuint first;
    GLsizei count;
    GLuint *first_of_mesh;
    VertexBuffers buffers; /* only in the lesson that times them */
} DisplayLists;

bool display_lists_compile(DisplayLists *lists, const Scene *scene, const Plan *plan,
                           Report *report);

/* Draws one surface where it stands. The modelview stack's top must be the camera's matrix. */
void display_lists_draw(DisplayLists *lists, const Surface *surface, Submission submission);

void display_lists_release(DisplayLists *lists);

#endif
