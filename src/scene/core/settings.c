#include "scene/core/settings.h"

const char *const PIPELINE_NAMES[] = {"shader", "fixed", "split", "difference", NULL};
const char *const HIGHLIGHT_NAMES[] = {"phong", "blinn", NULL};
const char *const SHADOWS_NAMES[] = {"three-pass", "single", "off", NULL};
const char *const GLASS_METHOD_NAMES[] = {"exact", "triangle", "object", "unsorted", NULL};
const char *const LIGHTING_NAMES[] = {"studio", "head", "none", NULL};

const char *const DETAIL_NAMES[] = {"auto", "full", NULL};

Settings settings_default(void)
{
    return (Settings){.culls = true,
                      .shadow_size = 2048,
                      .shadow_bias = 1,
                      .softness = 1,
                      .cascades = true,
                      .split = 0.5F};
}

Material settings_wire_material(const Material *material, vec3s background)
{
    const vec3s own = glms_vec3_clamp(glms_vec3_add(material->diffuse, material->emission), 0, 1);
    return (Material){.diffuse = color_against(own, background), .opacity = 1, .unlit = true};
}

/* Scanners put their photographs in whichever map suits their own viewer, under any colour. */
static void show_as_photographed(Material *material)
{
    Map *maps = material->maps;
    const MapKind kind = maps[MAP_DIFFUSE].image    ? MAP_DIFFUSE
                         : maps[MAP_EMISSION].image ? MAP_EMISSION
                                                    : MAP_AMBIENT;
    if (maps[kind].image && !maps[kind].is_on_second_set) {
        maps[MAP_DIFFUSE] = maps[kind];
        material->diffuse = glms_vec3_one();
        material->emission = glms_vec3_zero();
    }
    material->unlit = true;
}

Material settings_material(const Settings *settings, const Material *material)
{
    Material shown = *material;
    if (settings->lighting == LIGHTING_NONE) {
        show_as_photographed(&shown);
    }
    if (shown.unlit && material->undarkened) {
        shown.maps[MAP_DIFFUSE].image = material->undarkened;
    }
    if (!shown.unlit && !settings->hides_textures) {
        shown.diffuse = glms_vec3_scale(shown.diffuse, 1 - shown.mirrored_share);
        shown.ambient = glms_vec3_scale(shown.ambient, 1 - shown.mirrored_share);
    }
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
