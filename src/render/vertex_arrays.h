/* Points GL's vertex arrays at our vertices, for glDrawElements. */
#ifndef VITRINE_RENDER_VERTEX_ARRAYS_H
#define VITRINE_RENDER_VERTEX_ARRAYS_H

#include "model/mesh.h"
#include "render/gl.h"
#include "render/plan.h"

typedef struct VertexArrays {
    const Vertex *vertices;
    const vec4s *tangents; /* or NULL; they travel as the third texture coordinate */
    bool with_colors, with_texcoords;
    bool with_second_texcoords; /* a copy, since each fixed texture unit reads its own */
} VertexArrays;

/* Leaves out what the card has no use for. */
void vertex_arrays_enable(VertexArrays arrays, const Plan *plan);
void vertex_arrays_disable(void);

GLenum vertex_arrays_mode(Primitive primitive);

#endif
