/* A quick, rough frame, for while the camera moves on a slow machine. */
#ifndef VITRINE_RENDER_PASSES_PREVIEW_H
#define VITRINE_RENDER_PASSES_PREVIEW_H

#include "render/passes/renderer.h"
#include "scene/core/viewport.h"

/* Like frame_draw, but with low-detail meshes and plain shadows. Where the card has framebuffer
 * objects, it is drawn at `scale` of the viewport's size, with one sample a pixel, and stretched.
 */
bool preview_draw(Renderer *renderer, const Pose *pose, Settings settings, Viewport viewport,
                  float scale, Report *report);

#endif
