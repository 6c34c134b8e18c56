/* The line at the bottom of the window, and the figures that I shows. */
#ifndef VITRINE_APP_WINDOW_STATUS_PANELS_H
#define VITRINE_APP_WINDOW_STATUS_PANELS_H

#include "app/window/frame_rate.h"
#include "app/window/keymap.h"
#include "teaching/page/page.h"
#include "viewer/ui/canvas.h"

/* Returns where it went. */
Area status_line_draw(const Canvas *canvas, const Page *page, bool is_flying, const Keymap *keymap);

/* Only on OpenGL 1.1, which is what Windows has with no driver. Returns the top of what it drew
 * above `bottom`. */
float status_driver_advice_draw(const Canvas *canvas, const Viewer *viewer, float bottom);

void status_figures_draw(const Canvas *canvas, const Viewer *viewer, FrameRate rate);

#endif
