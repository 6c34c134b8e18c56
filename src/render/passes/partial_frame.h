/* A frame that stops at the settings' stage, for the stepper and the probe to look at. */
#ifndef VITRINE_RENDER_PASSES_PARTIAL_FRAME_H
#define VITRINE_RENDER_PASSES_PARTIAL_FRAME_H

#include "render/passes/frame_inputs.h"

/* For the stages before glass. */
void partial_frame_draw(const Frame *frame);

#endif
