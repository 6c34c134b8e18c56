/* Between places in the world and the pixels of a picture, counted from its top left. */
#ifndef VITRINE_VIEWER_INSPECT_ON_SCREEN_H
#define VITRINE_VIEWER_INSPECT_ON_SCREEN_H

#include "scene/core/view.h"
#include "viewer/ui/canvas.h"

/* From -1 to 1 across and up. */
static inline vec2s screen_to_view(const Canvas *picture, vec2s pixel)
{
    return (vec2s){
        {2 * (pixel.x + 0.5F) / picture->width - 1, 1 - 2 * (pixel.y + 0.5F) / picture->height}};
}

/* False if it is behind the eye. */
static inline bool screen_place(const Canvas *picture, View view, vec3s place, vec2s *pixel)
{
    vec2s point;
    const bool is_ahead = view_project(view, place, &point);
    *pixel = (vec2s){{(1 + point.x) / 2 * picture->width, (1 - point.y) / 2 * picture->height}};
    return is_ahead;
}

/* With a dark edge, so that they show on anything. */
static inline void screen_draw_line(const Canvas *picture, vec2s from, vec2s to, vec4s ink)
{
    canvas_line(from, to, (float)picture->font.size / 4, PANEL_COLOR);
    canvas_line(from, to, (float)picture->font.size / 8, ink);
}

static inline void screen_draw_dot(vec2s at, float radius, vec4s ink)
{
    const Area dot = {at.x - radius, at.y - radius, 2 * radius, 2 * radius};
    canvas_fill(area_inset(dot, -1), PANEL_COLOR);
    canvas_fill(dot, ink);
}

#endif
