/* Tells a model from its strays: a few points far out, a spike, a marker at the origin. */
#ifndef VITRINE_MODEL_MESH_BULK_H
#define VITRINE_MODEL_MESH_BULK_H

#include "model/mesh/draft.h"

typedef struct Extent {
    Precise3 low, high;
} Extent;

/* For a repaired draft whose positions in use fill `whole`. False if it has no strays that would
 * make it look small, or if there is no memory to look. */
bool bulk_find(const Draft *draft, Extent whole, Extent *bulk);

#endif
