/* OpenGL does not promise to keep pixels of a window that another window covers, even in the back
 * buffer, and old drivers do not. A depth map copied from there would have holes. */
#ifndef VITRINE_RENDER_GPU_OWNED_PIXELS_H
#define VITRINE_RENDER_GPU_OWNED_PIXELS_H

#include "base/core/rect.h"

/* A large rectangle of the back buffer that keeps what is drawn in it, found by trying. It spoils
 * the colour buffer, and is empty if the window is wholly covered. */
Rect owned_pixels_find(int width, int height);

#endif
