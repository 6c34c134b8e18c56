/* What the window draws over the scene. */
#ifndef VITRINE_APP_OVERLAY_H
#define VITRINE_APP_OVERLAY_H

#include "app/viewer.h"

/* `tile` is the part of the window that is in the back buffer. */
void overlay_draw(Viewer *viewer, Rect tile);

#endif
