/* The window's picture: the page, and over it the status line, messages, help and menu. */
#ifndef VITRINE_APP_WINDOW_COMPOSE_H
#define VITRINE_APP_WINDOW_COMPOSE_H

#include "app/window/menu.h"

/* Fills the back buffer, and tells of any trouble in drawing there too. `preview_scale` is 0 for a
 * full frame. */
void compose_window(Session *session, const Menu *menu, float preview_scale);

#endif
