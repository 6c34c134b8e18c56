/* A picture that is drawn into a texture, and then stretched over the window. */
#ifndef VITRINE_RENDER_GPU_OFFSCREEN_H
#define VITRINE_RENDER_GPU_OFFSCREEN_H

#include "base/core/rect.h"
#include "render/gpu/gl.h"
#include "render/gpu/plan.h"

/* Starts zeroed. */
typedef struct Offscreen {
    int width, height;
    GLuint framebuffer, color, depth;
} Offscreen;

/* For a picture of at least that size. It sends drawing there, or without framebuffer objects
 * leaves it in the back buffer to be copied. False if the card has no room for it. */
bool offscreen_begin(Offscreen *offscreen, int width, int height, const Plan *plan);

/* Sends drawing back to the window, and fills `to` there with `from`. Both start at 0, 0. */
void offscreen_show(const Offscreen *offscreen, Rect from, Rect to);

void offscreen_release(Offscreen *offscreen);

#endif
