#include "render/pipelines/economies.h"

/* Every variant takes time to build, so only a large part gets one that is cut to its needs. The
 * relay costs something for each triangle, and pays only where those cover many pixels. */
void economies_choose(const Shading *shading, const Surface *surface, ShaderVariant *variant)
{
    if (shading->plan->has_edited_shaders) {
        return;
    }
    memcpy(variant->is_matte, shading->lights.is_matte, sizeof variant->is_matte);
    if (surface->part->clusters) {
        variant->features[FEATURE_FRONT_ONLY] = shading_culls_backs(shading, surface);
        variant->features[FEATURE_NO_EMISSION] =
            variant->features[FEATURE_FIRST_PASS] && vec3_is_zero(surface->material->emission);
    } else {
        variant->is_relayed = shading->plan->relays_uniforms && !shading->is_crowded &&
                              shading->fog.kind != FOG_LINEAR;
    }
}
