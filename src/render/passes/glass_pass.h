/* The last pass: all that is translucent, blended over the picture from back to front. */
#ifndef VITRINE_RENDER_PASSES_GLASS_PASS_H
#define VITRINE_RENDER_PASSES_GLASS_PASS_H

#include "render/passes/frame_inputs.h"

void glass_pass_draw(const Frame *frame);

/* Only puts the renderer's glass in order. False, with an error, when memory runs out. */
bool glass_pass_sort(const Frame *frame);

#endif
