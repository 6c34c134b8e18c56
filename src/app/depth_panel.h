/* The depth map that M shows. */
#ifndef VITRINE_APP_DEPTH_PANEL_H
#define VITRINE_APP_DEPTH_PANEL_H

#include "app/canvas.h"
#include "render/renderer.h"

/* The first shadowed light's map from the last frame, as large as fits in `room`, and placed in it
 * by `align` as canvas_label does. Returns where it went, which is empty if there is no map. */
Area depth_panel_draw(const Renderer *renderer, Area room, vec2s align);

#endif
