/* Makes a draft safe to index, saying what was wrong with it. */
#ifndef VITRINE_MODEL_MESH_DRAFT_REPAIR_H
#define VITRINE_MODEL_MESH_DRAFT_REPAIR_H

#include "model/mesh/draft.h"

/* What was seen on the way, which spares later steps a pass over the elements. */
typedef struct Survey {
    Precise3 low, high; /* of the positions in use */
    size_t unused_positions;
    bool lacks_normals; /* some polygon does */

    /* It is triangles alone or points alone, of one material, and every position is used. */
    bool is_uniform;
    /* Each corner's normal and texture coordinate, if there are any, have its position's number. */
    bool is_indexed_once;
} Survey;

/* Drops elements that lack a vertex, and references to normals and texture coordinates that are
 * missing or unusable. A polygon that winds against its own normals is turned round: two-sided
 * lighting would otherwise leave it dark from both sides. False, with an error, without memory. */
bool draft_repair(Draft *draft, Survey *survey);

#endif
