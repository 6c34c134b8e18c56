/* The right-click menu. It is drawn in the window, because GLUT's own menus keep one small font
 * and come up half drawn on software renderers. */
#ifndef VITRINE_APP_WINDOW_MENU_H
#define VITRINE_APP_WINDOW_MENU_H

#include "app/window/action_table.h"
#include "viewer/ui/canvas.h"

/* Starts zeroed. */
typedef struct Menu {
    bool is_open;
    vec2s corner;         /* where it was opened */
    const Action *group;  /* the first action of the open submenu, or NULL */
    const Action *chosen; /* the action under the pointer, or NULL */
} Menu;

/* What its entries are read from. */
typedef struct MenuSource {
    Canvas canvas;
    const Session *session;
    Keymap keymap;
} MenuSource;

/* With the keyboard's layout as it is now. */
MenuSource menu_source(const Session *session);

/* Follows the pointer. True if the menu now looks different. */
bool menu_point_at(Menu *menu, const MenuSource *source, vec2s pointer);

bool menu_contains(const Menu *menu, const MenuSource *source, vec2s pointer);
void menu_draw(const Menu *menu, const MenuSource *source);

#endif
