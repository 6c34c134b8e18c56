#include "render/sketch.h"

#include "render/frame.h"

enum { SKETCH_SHADOW_SIZE = 1024 };

/* Sketches have depth maps of their own, so that the fine ones are still there at rest. */
static void swap_shadows(Renderer *renderer)
{
    for (size_t i = 0; i < MOST_LIGHTS; i++) {
        const Shadow swapped = renderer->shadows[i];
        renderer->shadows[i] = renderer->spare_shadows[i];
        renderer->spare_shadows[i] = swapped;
    }
}

bool sketch_draw(Renderer *renderer, const Pose *pose, Settings settings, Shot shot, float scale,
                 Report *report)
{
    settings.is_sketch = true;
    settings.shadows = settings.shadows == SHADOWS_OFF ? SHADOWS_OFF : SHADOWS_SINGLE;
    settings.shadow_size = int_min(settings.shadow_size, SKETCH_SHADOW_SIZE);
    settings.softness = 0;
    settings.cascades = false;
    settings.glass = settings.glass == GLASS_EXACT ? GLASS_BY_TRIANGLE : settings.glass;
    display_lists_coarsen(&renderer->lists, pose);

    const bool is_offscreen = offscreen_begin(&renderer->offscreen, renderer->buffer_width,
                                              renderer->buffer_height, &renderer->plan);
    const Rect whole = shot.tile;
    if (is_offscreen) {
        shot.width = (int)ceilf(scale * (float)shot.width);
        shot.height = (int)ceilf(scale * (float)shot.height);
        shot.tile = (Rect){0, 0, shot.width, shot.height};
    }
    swap_shadows(renderer);
    const bool drawn = frame_draw(renderer, pose, &settings, &shot, report);
    swap_shadows(renderer);
    if (is_offscreen) {
        offscreen_show(&renderer->offscreen, shot.tile, whole);
    }
    return drawn;
}
