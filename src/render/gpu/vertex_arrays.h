/* Points GL's vertex arrays at our vertices, for glDrawElements. */
#ifndef VITRINE_RENDER_GPU_VERTEX_ARRAYS_H
#define VITRINE_RENDER_GPU_VERTEX_ARRAYS_H

#include "model/mesh/mesh.h"
#include "render/gpu/gl.h"
#include "render/gpu/plan.h"
#include "scene/core/settings.h"

/* A second set of texture coordinates travels as the fourth. */
enum { SECOND_SET_UNIT = 3 };

typedef struct VertexArrays {
    const Vertex *vertices;
    const vec4s *tangents;         /* or NULL; they travel as the third texture coordinate */
    const vec2s *second_texcoords; /* or NULL */
    bool with_colors, with_texcoords, without_normals;
    bool with_copied_texcoords; /* as the second, since each fixed texture unit reads its own */
} VertexArrays;

/* Leaves out what the card has no use for. */
void vertex_arrays_enable(VertexArrays arrays, const Plan *plan);
void vertex_arrays_disable(void);

/* glDrawElements, for any card. Without glPolygonMode, triangles in another style than solid become
 * real lines or points. */
void vertex_arrays_draw(GLenum mode, const uint32_t *indices, size_t count, DrawStyle style,
                        const Plan *plan);

GLenum vertex_arrays_mode(Primitive primitive);

/* For glPolygonMode. */
GLenum vertex_arrays_polygon_mode(DrawStyle style);

#endif
