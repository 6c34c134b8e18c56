/* The list of keys that H shows: ten for a newcomer, and then the rest by group. */
#ifndef VITRINE_WINDOW_HELP_PANEL_H
#define VITRINE_WINDOW_HELP_PANEL_H

#include "ui/canvas.h"
#include "window/keymap.h"

/* In the middle, in as many columns and as small a font as it takes to fit. */
void help_panel_draw(const Canvas *canvas, const Keymap *keymap);

#endif
