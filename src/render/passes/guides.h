/* Lines drawn into the scene to explain it: lights, bounding boxes, normals and the focus. */
#ifndef VITRINE_RENDER_PASSES_GUIDES_H
#define VITRINE_RENDER_PASSES_GUIDES_H

#include "render/passes/frame_inputs.h"

/* Those that the settings, or the lights themselves, ask for. */
void guides_draw(const Frame *frame);

#endif
