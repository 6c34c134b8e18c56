#include "scene/core/recorded.h"

#include <stdlib.h>

float recorded_scale(const Recorded *recorded, int width, int height)
{
    return fminf((float)width / (float)recorded->width, (float)height / (float)recorded->height);
}

/* On a whole pixel, so that a picture with room to spare has the very pixels of the window. */
static vec2s corner_of(const Recorded *recorded, int width, int height)
{
    const float scale = recorded_scale(recorded, width, height);
    return (vec2s){{floorf(((float)width - scale * (float)recorded->width) / 2 + 0.01F),
                    floorf(((float)height - scale * (float)recorded->height) / 2 + 0.01F)}};
}

Rect recorded_pixels(const Recorded *recorded, Rect in_window, int width, int height)
{
    const float scale = recorded_scale(recorded, width, height);
    const vec2s corner = corner_of(recorded, width, height);
    const Rect part = rect_intersection(in_window, (Rect){0, 0, recorded->width, recorded->height});
    const int left = (int)roundf(corner.x + scale * (float)part.x);
    const int bottom = (int)roundf(corner.y + scale * (float)part.y);
    return (Rect){left, bottom, (int)roundf(corner.x + scale * (float)(part.x + part.width)) - left,
                  (int)roundf(corner.y + scale * (float)(part.y + part.height)) - bottom};
}

mat4s recorded_projection(const Recorded *recorded, const Lens *lens, int width, int height)
{
    const float scale = recorded_scale(recorded, width, height);
    const vec2s corner = corner_of(recorded, width, height);
    const Rect viewport = lens->viewport;
    mat4s placing = glms_mat4_identity();
    placing.m00 = scale * (float)viewport.width / (float)width;
    placing.m11 = scale * (float)viewport.height / (float)height;
    placing.m30 = 2 * (corner.x + scale * (float)viewport.x) / (float)width + placing.m00 - 1;
    placing.m31 = 2 * (corner.y + scale * (float)viewport.y) / (float)height + placing.m11 - 1;
    return glms_mat4_mul(placing, lens->clip_from_eye);
}

Rect recorded_reach(const Recorded *recorded, const RecordedDraw *draw, int width, int height)
{
    const Manner *manner = &draw->manner;
    if (recorded->is_seen_from_outside) {
        return (Rect){0, 0, width, height};
    }
    const Rect reach = manner->merging.has_scissor
                           ? rect_intersection(manner->lens.viewport, manner->merging.scissor)
                           : manner->lens.viewport;
    return recorded_pixels(recorded, reach, width, height);
}

void recorded_release(Recorded *recorded)
{
    if (recorded) {
        free(recorded->draws.items);
        free(recorded->rigs.items);
        free(recorded);
    }
}
