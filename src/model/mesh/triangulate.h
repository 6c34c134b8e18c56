/* Cuts polygons into triangles that cover the same ground and face the same way. */
#ifndef VITRINE_MODEL_MESH_TRIANGULATE_H
#define VITRINE_MODEL_MESH_TRIANGULATE_H

#include "model/mesh/mesh.h"

typedef enum Triangulation {
    TRIANGULATION_DONE,
    TRIANGULATION_TANGLED, /* it crosses itself too often to mean anything; nothing was added */
    TRIANGULATION_NO_MEMORY,
} Triangulation;

/* Appends the triangles of the polygon through `count` of the mesh's vertices to its indices, and
 * a vertex wherever the polygon crosses itself. `normal` is the way it faces, or zero. */
Triangulation triangulate(Mesh *mesh, const uint32_t *corners, size_t count, vec3s normal);

#endif
