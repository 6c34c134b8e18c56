/* The line at the bottom of the window, and the figures that I shows. */
#ifndef VITRINE_WINDOW_STATUS_PANELS_H
#define VITRINE_WINDOW_STATUS_PANELS_H

#include "ui/canvas.h"
#include "viewer/viewer.h"
#include "window/frame_rate.h"
#include "window/keymap.h"

/* Returns where it went. */
Area status_line_draw(const Canvas *canvas, const Viewer *viewer, bool is_flying,
                      const Keymap *keymap);

void status_figures_draw(const Canvas *canvas, const Viewer *viewer, FrameRate rate);

#endif
