/* The depth map that M shows. */
#ifndef VITRINE_TEACHING_PAGE_DEPTH_PANEL_H
#define VITRINE_TEACHING_PAGE_DEPTH_PANEL_H

#include "render/shadow/shadow.h"
#include "viewer/ui/canvas.h"

/* The map, as large as fits in `room`, and placed in it by `align` as canvas_label does. Returns
 * where it went, which is empty if `shadow` is NULL. */
Area depth_panel_draw(const Shadow *shadow, Area room, vec2s align);

/* The same with a caption, in the bottom right corner of the canvas. */
void depth_panel_draw_in_corner(const Canvas *canvas, const Shadow *shadow);

#endif
