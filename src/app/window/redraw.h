/* Puts the next frame in the window: the full picture, or a preview where that would be too slow.
 */
#ifndef VITRINE_APP_WINDOW_REDRAW_H
#define VITRINE_APP_WINDOW_REDRAW_H

#include "app/window/menu.h"

/* When things last changed. Starts zeroed. */
typedef struct Activity {
    Camera drawn_camera;
    float drawn_section; /* dragging it is followed by the eye as the camera is */
    double moved_at;
    double touched_at; /* when input last changed anything; the window keeps it up to date */
} Activity;

/* True if the window now has the full picture. Otherwise another frame should follow. */
bool redraw(Session *session, const Menu *menu, Activity *activity);

#endif
