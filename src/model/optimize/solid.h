/* Whether the backs of a part's triangles can ever be seen from outside it. */
#ifndef VITRINE_MODEL_OPTIMIZE_SOLID_H
#define VITRINE_MODEL_OPTIMIZE_SOLID_H

#include "model/mesh/mesh.h"

/* True if each connected shell is closed, wound the same way all over, and faces outward. It is
 * false when in doubt, and when memory runs out. */
bool part_is_solid(const Mesh *mesh, const MeshPart *part);

#endif
