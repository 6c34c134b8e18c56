/* The first of the three passes: the casters as a light sees them. */
#ifndef VITRINE_RENDER_DEPTH_PASS_H
#define VITRINE_RENDER_DEPTH_PASS_H

#include "render/painter.h"

/* Brings one light's map up to date, drawing only the parts where something has changed. `scratch`
 * is the part of the back buffer that it may spoil. False if nothing shades that light. */
bool depth_pass_draw(const Frame *frame, size_t light, Rect scratch);

#endif
