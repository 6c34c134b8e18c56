/* The first of the three passes: the casters as a light sees them. */
#ifndef VITRINE_RENDER_DEPTH_PASS_H
#define VITRINE_RENDER_DEPTH_PASS_H

#include "render/painter.h"

/* The part of the back buffer that depth maps go through if there are no framebuffer objects.
 * It starts zeroed in each frame, and is looked for when it is first needed. */
typedef struct Scratch {
    bool is_known;
    Rect rect;
} Scratch;

/* Brings one light's map up to date, drawing only the parts where something has changed.
 * False if nothing shades that light. */
bool depth_pass_draw(const Frame *frame, size_t light, Scratch *scratch);

#endif
