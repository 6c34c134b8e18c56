/* In place of the dim, lit and glass passes, for a frame of somebody's program: each surface in the
 * program's order, with its own lens, lights, depth test and blending. */
#ifndef VITRINE_RENDER_PASSES_REPLAY_PASS_H
#define VITRINE_RENDER_PASSES_REPLAY_PASS_H

#include "render/passes/frame_inputs.h"

void replay_pass_draw(const Frame *frame);

#endif
