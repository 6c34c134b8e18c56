/* Whether a mesh's triangles enclose a volume, and how much. */
#ifndef VITRINE_MODEL_MESH_WATERTIGHT_H
#define VITRINE_MODEL_MESH_WATERTIGHT_H

#include "model/mesh/mesh.h"

typedef struct Enclosure {
    bool is_watertight;
    double volume; /* in the mesh's own units */
} Enclosure;

/* Watertight means that no edge is open, with edges matched by position. Faces that are wound
 * against their neighbours count as if turned round; a whole shell that faces the other way from
 * the rest is a cavity. False when memory runs out. */
bool mesh_enclosure(const Mesh *mesh, Enclosure *enclosure);

#endif
