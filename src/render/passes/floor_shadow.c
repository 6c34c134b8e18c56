#include "render/passes/floor_shadow.h"

/* How far beside a caster the filter can still find it. */
static float blur_of(const Frame *frame)
{
    enum { SPARE_TEXELS = 4 };
    const ShadowTile *tile = &frame->renderer->shadows[0].layout.tiles[0];
    const mat4s projection = tile->view.clip_from_eye;
    const float texel = 2 / fminf(projection.m00, projection.m11) / (float)tile->texels.width;
    return (frame->settings->softness + SPARE_TEXELS) * texel;
}

static Rect shaded_by(const Frame *frame, const Surface *floor, Box caster, float blur)
{
    const Box blurred = {glms_vec3_subs(caster.low, blur), glms_vec3_adds(caster.high, blur)};
    const Box shadow = light_shadow_within(&frame->pose->lights[0], blurred, floor->bounds);
    return box_is_empty(shadow) ? (Rect){0}
                                : view_pixels_of(frame->view, frame->viewport->tile.width,
                                                 frame->viewport->tile.height, shadow);
}

Rect floor_shadow_pixels(const Frame *frame, const Surface *floor)
{
    const float blur = blur_of(frame);
    Rect shaded = {0};
    for (size_t i = 0; i < frame->pose->surfaces.count; i++) {
        const Surface *caster = &frame->pose->surfaces.items[i];
        if (caster->object->casts_shadow) {
            shaded =
                rect_union(shaded, shaded_by(frame, floor, caster->bounds,
                                             blur + CAST_POINT_SPACINGS * casters_spacing(caster)));
        }
    }
    return shaded;
}
