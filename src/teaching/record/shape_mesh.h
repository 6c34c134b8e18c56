/* Meshes of shapes: whole, or cut by planes into what is kept and what is lost. */
#ifndef VITRINE_TEACHING_RECORD_SHAPE_MESH_H
#define VITRINE_TEACHING_RECORD_SHAPE_MESH_H

#include "teaching/record/shape.h"

typedef struct Cutting {
    const vec4s *planes; /* in eye space; what is behind any is lost */
    size_t count;
    size_t first_shown; /* what is lost to this plane or a later one goes into `lost` */
} Cutting;

/* Each mesh has one part and no material yet, and is NULL if it would be empty. They are still in
 * eye space. False when memory runs out. */
bool shape_mesh_cut(const Shape *shape, Cutting cutting, Mesh **kept, Mesh **lost);

/* Takes it to the world, and measures it. `turns_over` makes its fronts its backs. */
void shape_mesh_place(Mesh *mesh, mat4s world_from_eye, bool turns_over);

/* Gives it that colour, and each triangle a shade by the way that it faces, so that its form shows
 * without a light. False when memory runs out. */
bool shape_mesh_paint_facets(Mesh *mesh, vec4s color);

#endif
