/* The list of keys that H shows: ten for a newcomer, and then the rest by group. */
#ifndef VITRINE_APP_WINDOW_HELP_PANEL_H
#define VITRINE_APP_WINDOW_HELP_PANEL_H

#include "app/window/keymap.h"
#include "viewer/ui/canvas.h"

/* In the middle, in as many columns and as small a font as it takes to fit. */
void help_panel_draw(const Canvas *canvas, const Keymap *keymap, bool shows_lab);

#endif
