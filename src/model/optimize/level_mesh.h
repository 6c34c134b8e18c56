/* Makes a mesh of the triangles that are left of another. */
#ifndef VITRINE_MODEL_OPTIMIZE_LEVEL_MESH_H
#define VITRINE_MODEL_OPTIMIZE_LEVEL_MESH_H

#include "model/mesh/mesh.h"

typedef struct LevelFace {
    uint32_t corners[3]; /* among the whole mesh's vertices */
    uint32_t part;
} LevelFace;

typedef ARRAY(LevelFace) LevelFaces;

/* `next_twin` may be NULL. It links the vertices that differ only in their normals, as index + 1 or
 * 0 at the end, and each corner takes the one that suits its face. NULL when memory runs out. */
Mesh *level_mesh_create(const Mesh *whole, const LevelFaces *faces, const uint32_t *next_twin);

/* The same for faces that may span seams. Each takes its own normal at a crease, and one texel if
 * its corners' texture coordinates are far apart. */
Mesh *level_mesh_create_rough(const Mesh *whole, const LevelFaces *faces);

#endif
