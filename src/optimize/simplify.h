/* A rough copy of a large mesh, to show while the camera moves. */
#ifndef VITRINE_OPTIMIZE_SIMPLIFY_H
#define VITRINE_OPTIMIZE_SIMPLIFY_H

#include "model/mesh.h"

/* About `wanted` triangles in all, and at most ten times as many points in a part. It has the same
 * parts, some perhaps empty, and no materials. NULL when memory runs out. */
Mesh *mesh_simplify(const Mesh *mesh, size_t wanted);

#endif
