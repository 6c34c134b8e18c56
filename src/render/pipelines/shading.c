#include "render/pipelines/shading.h"

#include "render/lists/culling.h"

bool shading_culls_backs(const Shading *shading, const Surface *surface)
{
    /* A section is cut to see the inside. */
    return surface->part->is_one_sided || (surface->material->is_one_sided && !surface->section) ||
           culling_hides_backs(surface, shading->view, shading->settings);
}

bool shading_shows_backs(const Shading *shading, const Surface *surface)
{
    if (shading->recorded) {
        return shading->recorded->manner.light_model.is_two_sided;
    }
    /* A large solid's backs are culled, or else are there because the user has asked for them. */
    const bool is_small_solid =
        !surface->part->clusters &&
        culling_is_closed_to_view(surface, shading->view, shading->settings);
    return surface->part->primitive == PRIMITIVE_TRIANGLES && !is_small_solid &&
           !shading_culls_backs(shading, surface);
}

/* The tint map holds all the glass before the nearest caster, which is right for that caster. Glass
 * would tint itself; and something that casts no shadow is spared if all the glass lies beyond. */
bool shading_is_tinted(const Shading *shading, size_t slot, const Surface *surface)
{
    const Shadow *shadow = shading_shadow(shading, slot);
    const Light *light = &shading->pose->lights[shading->lights.indices[slot]];
    return shadow->map.tint && !material_is_glass(surface->material) &&
           light_depth_range(light, surface->bounds).y >= shadow->nearest_glass;
}

float shading_shadow_bias(const Shading *shading)
{
    static const float ROUNDING_TEXELS = 0.25F;
    return ROUNDING_TEXELS * shading->settings->shadow_bias;
}

mat4s shading_from_eye(const Shading *shading, mat4s from_world)
{
    return glms_mat4_mul(from_world, transform_invert_rigid(shading->view.eye_from_world));
}
