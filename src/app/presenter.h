/* Puts the next frame in the window: the full picture, or a sketch where that would be too slow. */
#ifndef VITRINE_APP_PRESENTER_H
#define VITRINE_APP_PRESENTER_H

#include "app/viewer.h"

/* Starts zeroed. */
typedef struct Presenter {
    Camera drawn_camera;
    double moved_at;
    double touched_at; /* when input last changed anything; the window keeps it up to date */
} Presenter;

/* True if the window now has the full picture. Otherwise another frame should follow. */
bool presenter_draw(Presenter *presenter, Viewer *viewer);

#endif
