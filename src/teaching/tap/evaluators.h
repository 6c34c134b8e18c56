/* The vertices that OpenGL's evaluators make of Bézier curves and surfaces, worked out again. */
#ifndef VITRINE_TEACHING_TAP_EVALUATORS_H
#define VITRINE_TEACHING_TAP_EVALUATORS_H

#include "teaching/tap/context.h"

/* Asks OpenGL for its maps and grids, if they have changed. False when memory runs out. */
bool evaluators_refresh(Context *context);

/* Replaces what the enabled maps give, and returns which attributes those are. */
uint32_t evaluators_apply(const struct Evaluators *evaluators, VertexRecord *record);

#endif
