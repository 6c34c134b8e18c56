/* The second of the three shadow passes: the opaque scene, as if it lay wholly in the shadow of
 * every light that casts one. With --shadows single, a shader adds those lights here too. */
#ifndef VITRINE_RENDER_PASSES_DIM_PASS_H
#define VITRINE_RENDER_PASSES_DIM_PASS_H

#include "render/passes/frame_inputs.h"

/* It starts the picture afresh. */
void dim_pass_draw(const Frame *frame);

#endif
