/* Where on the picture the studio's floor can be in shadow. No GL here. */
#ifndef VITRINE_RENDER_PASSES_FLOOR_SHADOW_H
#define VITRINE_RENDER_PASSES_FLOOR_SHADOW_H

#include "render/passes/frame_inputs.h"

/* The pixels of the tile outside which the first light, a directional one, surely reaches the
 * floor. */
Rect floor_shadow_pixels(const Frame *frame, const Surface *floor);

#endif
