/* Makes a draft safe to index, saying what was wrong with it. */
#ifndef VITRINE_MODEL_DRAFT_REPAIR_H
#define VITRINE_MODEL_DRAFT_REPAIR_H

#include "model/draft.h"

/* Drops elements that lack a vertex, and references to normals and texture coordinates that are
 * missing or unusable. A polygon that winds against its own normals is turned round: two-sided
 * lighting would otherwise leave it dark from both sides. */
void draft_repair(Draft *draft);

#endif
