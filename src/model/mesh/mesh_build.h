/* From a draft to a mesh. */
#ifndef VITRINE_MODEL_MESH_MESH_BUILD_H
#define VITRINE_MODEL_MESH_MESH_BUILD_H

#include "model/mesh/draft.h"

/* Repairs the draft, fills in normals, triangulates, and groups by material. The draft is used up
 * but must still be released. Returns a mesh that the caller releases, or NULL with an error. */
Mesh *mesh_from_draft(Draft *draft);

#endif
