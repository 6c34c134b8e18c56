#include "formats/threemf/palette.h"

#include "model/assets/images.h"

/* More colours than this are a painting, and go on vertices. */
enum { MOST_COLORS_AS_MATERIALS = 64 };

static const uint32_t GREY = 0xCCCCCCFF;
static const uint32_t WHITE = 0xFFFFFFFF;

static const struct {
    const char *name;
    uint32_t color;
} ROLES[ROLE_COUNT] = {
    [ROLE_SOLID] = {"part", 0xCCCCCCFF},        [ROLE_NEGATIVE] = {"negative volume", 0xB0B0B866},
    [ROLE_MODIFIER] = {"modifier", 0xF0E04066}, [ROLE_BLOCKER] = {"support blocker", 0xF0404066},
    [ROLE_SUPPORT] = {"support", 0x4060F066},
};

const char *role_name(Role role)
{
    return ROLES[role].name;
}

Material *palette_add(const Palette *palette, const char *name, uint32_t color)
{
    Draft *draft = palette->draft;
    if (!draft_add_material(draft, span_of(name))) {
        return NULL;
    }
    Material *material = &draft->materials.items[draft->materials.count - 1];
    material->diffuse = material->ambient = color_from_hexadecimal(color >> 8);
    material->specular = glms_vec3_broadcast(0.15F);
    /* Some programs write an alpha of 0 for a solid colour. */
    material->opacity = color & UINT8_MAX ? (float)(color & UINT8_MAX) / UINT8_MAX : 1;
    material->is_stand_in = false;
    return material;
}

/* `*kept` counts from 1. If it is 0, the material is added. */
static bool use_material(const Palette *palette, uint32_t *kept, const char *name, uint32_t color,
                         Coat *coat)
{
    if (*kept == 0 && palette_add(palette, name, color)) {
        *kept = (uint32_t)palette->draft->materials.count;
    }
    coat->material = *kept - 1;
    return *kept > 0;
}

/* Black plastic is dark grey, as slicers draw it too. True black would show no shape. */
static uint32_t as_plastic(uint32_t color)
{
    static const uint32_t DARKEST = 0x262626FF;
    return glms_vec3_max(color_from_hexadecimal(color >> 8)) < 0.1F ? DARKEST : color;
}

static bool add_filament(Palette *palette, uint32_t filament)
{
    const uint32_t color = project_color(palette->project, filament);
    char name[32];
    snprintf(name, sizeof name, "filament %u", (unsigned)filament);
    if (filament > 1 && palette->project->colors[filament - 1] == 0) {
        report_warning(palette->draft->report, (Place){palette->draft->path, 0},
                       "the project gives filament %u no colour; shown in one that sets it apart",
                       (unsigned)filament);
    }
    const bool is_added = color != 0 ? palette_add(palette, name, as_plastic(color)) != NULL
                                     : draft_add_material(palette->draft, span_of("default"));
    palette->of_filament[filament] = (uint32_t)palette->draft->materials.count;
    return is_added;
}

bool palette_coat_filament(Palette *palette, uint32_t filament, Coat *coat)
{
    filament = filament > 0 ? filament : 1;
    if (palette->of_filament[filament] == 0 && !add_filament(palette, filament)) {
        return false;
    }
    coat->material = palette->of_filament[filament] - 1;
    return true;
}

bool palette_coat_role(Palette *palette, Role role, Coat *coat)
{
    return use_material(palette, &palette->of_role[role], ROLES[role].name, ROLES[role].color,
                        coat);
}

static const ThreeMfResource *texture_of(const ThreeMfPart *part, const ThreeMfResource *group)
{
    const ThreeMfResource *texture = threemf_resource(part, group->refers_to);
    return texture && texture->kind == THREEMF_TEXTURE && texture->name ? texture : NULL;
}

Map palette_map(const Palette *palette, const ThreeMfPart *part, const ThreeMfResource *group,
                ImageUse use)
{
    Report *report = palette->draft->report;
    const ThreeMfResource *texture = texture_of(part, group);
    if (!texture) {
        report_warning(report, (Place){part->path, group->line},
                       "its 'texid' names no texture; shown grey");
        return map_of(NULL);
    }
    const ImageRecipe recipe = {.use = use, .gain = 1, .magnifying = texture->magnifying};
    Map map = map_of(assets_find_image(palette->assets, span_of(texture->name), recipe,
                                       (Place){part->path, texture->line}, report));
    memcpy(map.wraps, texture->wraps, sizeof map.wraps);
    return map;
}

/* The group's first property keeps the material for all. */
static bool coat_texture(const Palette *palette, const ThreeMfPart *part, const Layer *layer,
                         Coat *coat)
{
    uint32_t *kept = &layer->group->properties.items->material;
    if (*kept == 0) {
        const ThreeMfResource *texture = texture_of(part, layer->group);
        const Map map = palette_map(palette, part, layer->group, IMAGE_AS_DECAL);
        Material *added = palette_add(palette, texture ? path_name(texture->name) : "texture",
                                      map.image ? WHITE : GREY);
        if (!added) {
            return false;
        }
        added->maps[MAP_DIFFUSE] = map;
        *kept = (uint32_t)palette->draft->materials.count;
    }
    coat->material = *kept - 1;
    coat->has_texcoords = true;
    for (size_t c = 0; c < 3; c++) {
        coat->texcoords[c] = layer->corners[c]->texcoord;
    }
    return true;
}

static bool coat_color(const Palette *palette, uint32_t *kept, const char *name, uint32_t color,
                       Coat *coat)
{
    char spelled[16] = "";
    if (*kept == 0) {
        snprintf(spelled, sizeof spelled, "#%06lX", (unsigned long)(color >> 8));
    }
    return use_material(palette, kept, name ? name : spelled, color, coat);
}

static bool coat_by_vertex(Palette *palette, const uint32_t colors[3], Coat *coat)
{
    coat->has_colors = true;
    for (size_t c = 0; c < 3; c++) {
        coat->colors[c] = color_from_hexadecimal(colors[c] >> 8);
    }
    return use_material(palette, &palette->by_vertex, "colours", WHITE, coat);
}

static bool coat_blended_colors(Palette *palette, const Layers *layers, Coat *coat)
{
    uint32_t colors[3] = {0};
    for (size_t c = 0; c < 3; c++) {
        vec3s weights = glms_vec3_zero();
        weights.raw[c] = 1;
        const vec4s blend = layers_blend(layers, weights);
        for (size_t channel = 0; channel < 4; channel++) {
            colors[c] = colors[c] << 8 | (uint32_t)(blend.raw[channel] * UINT8_MAX + 0.5F);
        }
    }
    NameTable *known = &palette->material_of_blend;
    size_t number = 0;
    const bool is_known = name_table_find(known, SPAN_OF_VALUE(colors[0]), &number);
    if (colors[0] != colors[1] || colors[0] != colors[2] ||
        (!is_known && known->name_count >= MOST_COLORS_AS_MATERIALS)) {
        return coat_by_vertex(palette, colors, coat);
    }
    uint32_t kept = (uint32_t)number;
    return coat_color(palette, &kept, NULL, colors[0], coat) &&
           (name_table_add(known, SPAN_OF_VALUE(colors[0]), kept) ||
            draft_out_of_memory(palette->draft));
}

bool palette_coat_layers(Palette *palette, const ThreeMfPart *part, const Layers *layers,
                         Coat *coat)
{
    const Layer *layer = &layers->items[0];
    ThreeMfProperty *first = layer->corners[0];
    if (layers->count > 1) {
        return coat_blended_colors(palette, layers, coat);
    }
    if (layer_is_texture(layer)) {
        return coat_texture(palette, part, layer, coat);
    }
    if (layer->group->kind == THREEMF_MATERIALS) {
        return coat_color(palette, &first->material, first->name, first->color, coat);
    }
    /* A colour's alpha counts only in an upper layer. */
    const uint32_t colors[3] = {first->color | UINT8_MAX, layer->corners[1]->color | UINT8_MAX,
                                layer->corners[2]->color | UINT8_MAX};
    const bool is_even = colors[0] == colors[1] && colors[0] == colors[2];
    return is_even && layer->group->properties.count <= MOST_COLORS_AS_MATERIALS
               ? coat_color(palette, &first->material, NULL, colors[0], coat)
               : coat_by_vertex(palette, colors, coat);
}

void palette_release(Palette *palette)
{
    name_table_release(&palette->material_of_blend);
}
