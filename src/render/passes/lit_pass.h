/* The last of the three shadow passes: each light that casts shadows, added to the dim picture
 * wherever the depth comparison says that it reaches. */
#ifndef VITRINE_RENDER_PASSES_LIT_PASS_H
#define VITRINE_RENDER_PASSES_LIT_PASS_H

#include "render/passes/frame_inputs.h"

void lit_pass_draw(const Frame *frame);

/* The comparison's answer for one light, in place of the picture: white where it passes. */
void lit_pass_draw_mask(const Frame *frame, LightSet light);

#endif
