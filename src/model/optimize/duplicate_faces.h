/* Whether a mesh has two triangles in the same place. The one that is drawn first then shows, but
 * only while both keep their corners in the same order: otherwise their depths round differently,
 * and they fight over every pixel. */
#ifndef VITRINE_MODEL_OPTIMIZE_DUPLICATE_FACES_H
#define VITRINE_MODEL_OPTIMIZE_DUPLICATE_FACES_H

#include "model/mesh/mesh.h"

/* It is true when in doubt, and when memory runs out. */
bool mesh_has_duplicate_faces(const Mesh *mesh);

#endif
