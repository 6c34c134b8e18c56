/* A picture that is drawn into a texture, and then stretched over the window. */
#ifndef VITRINE_GPU_OFFSCREEN_H
#define VITRINE_GPU_OFFSCREEN_H

#include "base/rect.h"
#include "gpu/gl.h"
#include "gpu/plan.h"

/* Starts zeroed. */
typedef struct Offscreen {
    int width, height;
    GLuint framebuffer, color, depth;
} Offscreen;

/* Sends drawing into it. False, with drawing left as it was, if the card cannot do that. */
bool offscreen_begin(Offscreen *offscreen, int width, int height, const Plan *plan);

/* Sends drawing back to the window, and fills `to` there with `from`. Both start at 0, 0. */
void offscreen_show(const Offscreen *offscreen, Rect from, Rect to);

void offscreen_release(Offscreen *offscreen);

#endif
