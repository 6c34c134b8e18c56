/* Finds the boxes that overlap, without trying every pair. */
#ifndef VITRINE_RENDER_GLASS_BOX_PAIRS_H
#define VITRINE_RENDER_GLASS_BOX_PAIRS_H

#include "base/core/geometry.h"

#include <stddef.h>

typedef bool (*PairVisitor)(void *context, uint32_t a, uint32_t b);

/* Calls `visit` once for each overlapping pair; empty boxes have none. Each pair that is looked at
 * takes 1 from `*budget`. False if that or memory ran out, or `visit` returned false. */
bool box_pairs_visit(const Box *boxes, size_t count, PairVisitor visit, void *context,
                     long *budget);

#endif
