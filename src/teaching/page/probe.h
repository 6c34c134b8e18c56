/* The pixel probe: what the lighting formula gives at one pixel, and what each pipeline draws. */
#ifndef VITRINE_TEACHING_PAGE_PROBE_H
#define VITRINE_TEACHING_PAGE_PROBE_H

#include "teaching/page/pixel_formula.h"
#include "viewer/core/viewer.h"

typedef struct Reading {
    PixelFormula formula;
    View view;
    size_t light_count;
    bool has_shader;
    vec3s shader, fixed;
    size_t draw, line; /* of a program, that made the pixel; from 1, or 0 */
} Reading;

/* `point` is from the top left of the window, and the scene fills `area`. This draws single pixels
 * in the back buffer, so it comes before the frame. */
Reading probe_read(const Viewer *viewer, Rect area, vec2s point);

/* The same without the formula. */
Reading probe_read_drawn(const Viewer *viewer, Rect area, vec2s point);

/* The viewport whose tile is the one pixel at that point. */
Viewport probe_viewport(const Viewer *viewer, Rect area, vec2s point);

#endif
