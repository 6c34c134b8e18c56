/* What one draw comes to, as triangles, lines or points before the eye. */
#ifndef VITRINE_TEACHING_RECORD_SHAPE_H
#define VITRINE_TEACHING_RECORD_SHAPE_H

#include "teaching/record/frame_record.h"

typedef struct Shape {
    size_t number; /* of its draw, from 0 */
    const DrawRecord *draw;
    const StateRecord *state;
    const LightingRecord *lighting;
    Lens lens;

    /* In eye space, with the normals and texture coordinates that OpenGL would work out. The shapes
     * of one draw share them. */
    const Vertex *vertices;
    size_t vertex_count;

    /* Fronts are counter-clockwise, and flat shading takes the last corner. */
    Primitive primitive;
    IndexList indices;
    Box bounds;
    bool has_many_colors;
} Shape;

static inline const Vertex *shape_corner(const Shape *shape, size_t index)
{
    return &shape->vertices[shape->indices.items[index]];
}

static inline size_t shape_primitive_count(const Shape *shape)
{
    return shape->indices.count / primitive_corners(shape->primitive);
}

static inline bool shape_is_geometry(const Shape *shape)
{
    return shape->draw->kind == DRAW_OF_GEOMETRY;
}

static inline bool shape_is_textured(const Shape *shape)
{
    return shape_is_geometry(shape) && shape->state->texture.status == TEXTURE_READY &&
           shape->state->texture.width > 0;
}

/* By the fixed pipeline's formula. */
static inline bool shape_is_lit(const Shape *shape)
{
    return shape_is_geometry(shape) && shape->state->manner.light_model.is_lit;
}

static inline vec4s vertex_color(const Vertex *vertex)
{
    const uint8_t *color = vertex->color;
    return glms_vec4_divs((vec4s){{color[0], color[1], color[2], color[3]}}, UINT8_MAX);
}

/* Of the triangle that starts at that index. Its length is twice the area. */
static inline vec3s shape_face_normal(const Shape *shape, size_t first)
{
    const vec3s apex = shape_corner(shape, first)->position;
    return glms_vec3_cross(glms_vec3_sub(shape_corner(shape, first + 1)->position, apex),
                           glms_vec3_sub(shape_corner(shape, first + 2)->position, apex));
}

#endif
