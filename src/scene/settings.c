#include "scene/settings.h"

Settings settings_default(void)
{
    return (Settings){.culls = true,
                      .shadow_size = 2048,
                      .shadow_bias = 1,
                      .softness = 1,
                      .cascades = true,
                      .split = 0.5F,
                      .glass_source = FACTOR_SRC_ALPHA,
                      .glass_destination = FACTOR_ONE_MINUS_SRC_ALPHA,
                      .minify = FILTER_TRILINEAR,
                      .magnify = FILTER_LINEAR,
                      .shadow_filter = FILTER_LINEAR};
}

Material settings_material(const Settings *settings, const Material *material)
{
    Material shown = *material;
    /* The other terms are switched off at the lights, which also covers vertex colours. */
    if (settings->hides_term[TERM_EMISSION]) {
        shown.emission = glms_vec3_zero();
    }
    if (settings->hides_term[TERM_SPECULAR]) {
        shown.specular = glms_vec3_zero();
    }
    /* A mask stays, since it is the surface's shape. */
    for (MapKind kind = 0; settings->hides_textures && kind < MAP_KINDS; kind++) {
        shown.maps[kind].image = NULL;
    }
    if (settings->hides_textures && material_mask(material)) {
        shown.maps[MAP_OPACITY] = *material_mask(material);
    }
    return shown;
}
