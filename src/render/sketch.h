/* A quick, rough frame, for while the camera moves on a slow machine. */
#ifndef VITRINE_RENDER_SKETCH_H
#define VITRINE_RENDER_SKETCH_H

#include "render/renderer.h"
#include "render/shot.h"

/* Like frame_draw, but with coarse meshes and plain shadows. Where the card has framebuffer
 * objects, it is drawn at `scale` of the shot's size, with one sample a pixel, and stretched. */
bool sketch_draw(Renderer *renderer, const Pose *pose, Settings settings, Shot shot, float scale,
                 Report *report);

#endif
