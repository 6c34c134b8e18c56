#include "render/passes/preview.h"

#include "render/passes/frame.h"

enum { PREVIEW_SHADOW_SIZE = 1024 };

/* Previews have depth maps of their own, so that the fine ones are still there at rest. */
static void swap_shadows(Renderer *renderer)
{
    for (size_t i = 0; i < MOST_LIGHTS; i++) {
        const Shadow swapped = renderer->shadows[i];
        renderer->shadows[i] = renderer->spare_shadows[i];
        renderer->spare_shadows[i] = swapped;
    }
}

/* Then the exact order is the quicker, since it changes material far less often. */
static bool glass_is_simple(const Pose *pose)
{
    enum { MOST_INDICES = 3 * 2000 };
    size_t indices = 0;
    for (size_t i = 0; i < pose->surfaces.count && indices <= MOST_INDICES; i++) {
        const Surface *surface = &pose->surfaces.items[i];
        if (surface_is_sorted_glass(surface)) {
            indices += surface->moves ? MOST_INDICES + 1 : surface->part->index_count;
        }
    }
    return indices <= MOST_INDICES;
}

bool preview_draw(Renderer *renderer, const Pose *pose, Settings settings, Viewport viewport,
                  float scale, Report *report)
{
    settings.is_preview = true;
    settings.shadows = settings.shadows == SHADOWS_OFF ? SHADOWS_OFF : SHADOWS_SINGLE;
    settings.shadow_size = int_min(settings.shadow_size, PREVIEW_SHADOW_SIZE);
    settings.softness = 0;
    settings.cascades = false;
    if (settings.glass == GLASS_EXACT && !glass_is_simple(pose)) {
        settings.glass = GLASS_BY_TRIANGLE;
    }

    /* Cards that need powers of two have no memory to spare for more than this scale takes. */
    const Plan *plan = &renderer->plan;
    const Rect whole = viewport.tile;
    const Rect small = {0, 0, (int)ceilf(scale * (float)viewport.width),
                        (int)ceilf(scale * (float)viewport.height)};
    const bool is_frugal = plan->needs_powers_of_two || !plan->framebuffer_objects;
    const bool is_offscreen =
        is_frugal
            ? scale < 1 && offscreen_begin(&renderer->offscreen, small.width, small.height, plan)
            : offscreen_begin(&renderer->offscreen, renderer->buffer_width, renderer->buffer_height,
                              plan);
    if (is_offscreen) {
        viewport.width = small.width;
        viewport.height = small.height;
        viewport.tile = small;
    }
    swap_shadows(renderer);
    const bool drawn = frame_draw(renderer, pose, &settings, &viewport, report);
    swap_shadows(renderer);
    if (is_offscreen) {
        offscreen_show(&renderer->offscreen, viewport.tile, whole);
    }
    return drawn;
}
