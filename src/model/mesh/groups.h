/* A mesh's groups: making them, and leaving out those that are hidden. */
#ifndef VITRINE_MODEL_MESH_GROUPS_H
#define VITRINE_MODEL_MESH_GROUPS_H

#include "model/mesh/draft.h"

/* For the builder: the indices from `first_index` to the last belong to that group of the draft,
 * and to the part that is to be added next. False when memory runs out. */
bool groups_add_run(Mesh *mesh, uint32_t group, size_t first_index);

/* Names them, and numbers them afresh. False when memory runs out. */
bool groups_finish(Mesh *mesh, const Draft *draft);

/* Makes the indices and parts follow the groups' `is_hidden`, and drops the optimizations. False,
 * with the mesh as it was, when memory runs out. */
bool groups_apply_hiding(Mesh *mesh);

#endif
