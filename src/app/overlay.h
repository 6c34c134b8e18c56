/* What the window draws over the scene. */
#ifndef VITRINE_APP_OVERLAY_H
#define VITRINE_APP_OVERLAY_H

#include "app/viewer.h"

void overlay_draw(const Viewer *viewer);

#endif
