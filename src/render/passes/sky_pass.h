/* The skybox: a cube round the eye, unlit and unfogged, behind everything else. */
#ifndef VITRINE_RENDER_PASSES_SKY_PASS_H
#define VITRINE_RENDER_PASSES_SKY_PASS_H

#include "render/passes/frame_inputs.h"

/* Draws where the depth buffer is still clear. */
void sky_pass_draw(const Frame *frame);

#endif
