#include "model/mesh/material.h"

/* Opacities that differ from 0 or 1 by less than an 8-bit picture can show. */
static const float UNSEEN = 0.5F / 255;

Material material_default(void)
{
    return (Material){
        .ambient = glms_vec3_broadcast(0.8F),
        .diffuse = glms_vec3_broadcast(0.8F),
        .shininess = 32,
        .opacity = 1,
        .is_stand_in = true,
    };
}

vec3s *material_color(Material *material, Term term)
{
    vec3s *const colors[TERM_COUNT] = {&material->diffuse, &material->ambient, &material->specular,
                                       &material->emission};
    return colors[term];
}

Map map_of(const Image *image)
{
    return map_with_image((Map){.scale = {{1, 1}}, .strength = 1}, image);
}

Map map_with_image(Map map, const Image *image)
{
    map.image = image;
    if (image && !rect_is_empty(image->tiles)) {
        const Rect tiles = image->tiles;
        const vec2s count = {{(float)tiles.width, (float)tiles.height}};
        map.scale = glms_vec2_div(map.scale, count);
        map.offset = glms_vec2_div(
            glms_vec2_sub(map.offset, (vec2s){{(float)tiles.x, (float)tiles.y}}), count);
        map.wraps[0] = map.wraps[1] = WRAP_CLAMP;
    }
    return map;
}

bool maps_lie_alike(const Map *a, const Map *b)
{
    return glms_vec2_eqv(a->scale, b->scale) && glms_vec2_eqv(a->offset, b->offset);
}

ImageUse map_image_use(MapKind kind)
{
    switch (kind) {
    case MAP_DIFFUSE:
        return IMAGE_AS_DIFFUSE;
    case MAP_OPACITY:
        return IMAGE_AS_OPACITY;
    case MAP_BUMP:
        return IMAGE_AS_BUMP;
    default:
        return IMAGE_AS_COLOR;
    }
}

const Map *material_mask(const Material *material)
{
    for (int kind = MAP_OPACITY; kind >= MAP_DIFFUSE; kind--) {
        const Map *map = &material->maps[kind];
        if (map->image && map->image->coverage != COVERAGE_SOLID) {
            return map;
        }
    }
    return NULL;
}

vec4s material_tint(const Material *material)
{
    /* Even clear glass keeps back some light. Authors darken Kd to make glass look deep, so the hue
     * counts in full and the darkness by its root. And a pane colours light more than it hides what
     * is behind it, so its opacity counts twice. */
    static const float PASSED = 0.92F;
    const float brightness = glm_clamp(glms_vec3_max(material->diffuse), 0.01F, 1);
    return glms_vec4(glms_vec3_scale(material->diffuse, PASSED / sqrtf(brightness)),
                     1 - (1 - material->opacity) * (1 - material->opacity));
}

static bool has_coverage(const Material *material, Coverage coverage)
{
    const Image *diffuse = material->maps[MAP_DIFFUSE].image;
    const Image *opacity = material->maps[MAP_OPACITY].image;
    return (diffuse && diffuse->coverage == coverage) || (opacity && opacity->coverage == coverage);
}

bool material_is_glass(const Material *material)
{
    return material->opacity < 1 - UNSEEN || has_coverage(material, COVERAGE_SMOOTH);
}

bool material_is_cut_out(const Material *material)
{
    return !material_is_glass(material) && has_coverage(material, COVERAGE_CUT_OUT);
}

bool material_is_invisible(const Material *material)
{
    return material->opacity < UNSEEN || has_coverage(material, COVERAGE_NONE);
}
