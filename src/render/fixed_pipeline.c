/* A texture unit can only multiply the one lit colour that a vertex carries. So a term that has a
 * map of its own gets a layer of its own, with the material's other colours black. */
#include "render/fixed_pipeline.h"

#include "render/texture_units.h"

enum { MOST_LAYERS = 5 };

typedef struct Layer {
    Material colors;
    MapKind map;
    GLenum vertex_colors; /* which of the colours they replace, or GL_NONE */
} Layer;

static Layer black_layer(const Material *material, MapKind map)
{
    return (Layer){.colors = {.shininess = material->shininess, .opacity = material->opacity},
                   .map = map,
                   .vertex_colors = GL_NONE};
}

/* GL keeps a highlight from the diffuse map by adding it after every texture, the tint included;
 * and before 1.2 it cannot. */
static bool highlight_needs_layer(const Painter *painter, const Surface *surface)
{
    const Material *material = surface->material;
    return material->maps[MAP_DIFFUSE].image && !vec3_is_zero(material->specular) &&
           (!painter->frame->renderer->plan.has_gl_12 ||
            (painter->pass->shadowed && painter_is_tinted(painter, 0, surface)));
}

static int list_layers(const Painter *painter, const Surface *surface, Layer layers[MOST_LAYERS])
{
    const Material *material = surface->material;
    const Map *maps = material->maps;
    const bool first_pass = painter->pass->is_first;
    const bool colored = surface_shows_vertex_colors(surface);
    int count = 0;
    Layer *base = &layers[count++];
    *base = black_layer(material, MAP_DIFFUSE);
    if (painter->pass->shows_mask) {
        *base = (Layer){.colors = {.emission = glms_vec3_one(), .opacity = 1},
                        .map = MAP_OPACITY,
                        .vertex_colors = GL_NONE};
        return 1;
    }
    if (surface_is_unlit(surface)) {
        base->colors.emission = glms_vec3_add(material->diffuse, material->emission);
        base->vertex_colors = colored ? GL_EMISSION : GL_NONE;
        return first_pass ? 1 : 0;
    }
    base->colors.diffuse = material->diffuse;
    if (colored) {
        base->vertex_colors = maps[MAP_AMBIENT].image ? GL_DIFFUSE : GL_AMBIENT_AND_DIFFUSE;
    }

    for (MapKind kind = MAP_AMBIENT; kind <= MAP_REFLECTION; kind++) {
        if (!first_pass && kind != MAP_SPECULAR &&
            !(kind == MAP_AMBIENT && painter->lights.any_ambient)) {
            continue;
        }
        const bool stands_apart =
            maps[kind].image || (kind == MAP_SPECULAR && highlight_needs_layer(painter, surface));
        Layer *layer = stands_apart ? &layers[count++] : base;
        if (layer != base) {
            *layer = black_layer(material, kind);
        }
        if (kind == MAP_AMBIENT) {
            layer->colors.ambient = material->ambient;
        } else if (kind == MAP_SPECULAR) {
            layer->colors.specular = material->specular;
        } else if (kind == MAP_EMISSION) {
            layer->colors.emission = material->emission;
        } else if (layer != base) {
            layer->colors.emission = material->specular;
        }
    }
    return count;
}

static void set_colors(Painter *painter, const Layer *layer)
{
    fixed_pipeline_leave(painter);
    glEnable(GL_LIGHTING);
    lighting_set_material(&layer->colors);
    if (layer->vertex_colors != GL_NONE) {
        glColorMaterial(GL_FRONT_AND_BACK, layer->vertex_colors);
        glEnable(GL_COLOR_MATERIAL);
    }
}

bool fixed_pipeline_prepare(Painter *painter, const Surface *surface, int layer)
{
    Layer layers[MOST_LAYERS];
    if (layer >= list_layers(painter, surface, layers)) {
        return false;
    }
    Layer *chosen = &layers[layer];
    const Material *material = surface->material;
    const Map *mask = material_mask(material);
    /* With no unit left for the mask, its mean is the next best thing. */
    if (mask && mask != &material->maps[chosen->map] && material->maps[chosen->map].image &&
        painter->frame->renderer->plan.texture_units < 2 && material_is_glass(material)) {
        chosen->colors.opacity *= mask->image->mean_alpha;
    }
    set_colors(painter, chosen);
    /* The highlight is added after the diffuse map has been applied, but before any other. */
    const bool spares_highlight = chosen->map == MAP_DIFFUSE && material->maps[MAP_DIFFUSE].image;
    if (painter->frame->renderer->plan.has_gl_12) {
        glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL,
                      spares_highlight ? GL_SEPARATE_SPECULAR_COLOR : GL_SINGLE_COLOR);
    }

    if (!painter->pass->shows_mask) {
        units_add_map(painter, material, chosen->map);
    }
    /* What is added to a cut-out finds no equal depth in the holes, so only glass needs the mask
     * every time. */
    const bool sets_depth = painter->pass->is_first && layer == 0;
    if ((sets_depth || material_is_glass(material)) && mask != &material->maps[chosen->map]) {
        units_add_mask(painter, mask);
    }
    gl_set_enabled(GL_ALPHA_TEST, sets_depth && material_is_cut_out(material));
    glAlphaFunc(GL_GEQUAL, 0.5F);
    if (painter->pass->shadowed && (painter->pass->shows_mask || !surface_is_unlit(surface))) {
        units_add_shadow(painter, surface);
    }
    return true;
}

void fixed_pipeline_prepare_depth(Painter *painter, const Surface *surface)
{
    fixed_pipeline_leave(painter);
    const bool is_cut_out = material_is_cut_out(surface->material);
    glColor4f(1, 1, 1, 1);
    units_add_mask(painter, is_cut_out ? material_mask(surface->material) : NULL);
    /* With no colour to write, the GMA 950's driver builds an empty shader, which it cannot run. */
    gl_set_enabled(GL_ALPHA_TEST, is_cut_out || painter->frame->renderer->plan.keeps_shaders_short);
    glAlphaFunc(GL_GEQUAL, 0.5F);
}

void fixed_pipeline_prepare_tint(Painter *painter, const Surface *surface)
{
    const Material *material = surface->material;
    Layer layer = black_layer(material, MAP_DIFFUSE);
    layer.colors.emission = glms_vec3(material_tint(material));
    layer.colors.opacity = material_tint(material).w;
    layer.vertex_colors = surface_shows_vertex_colors(surface) ? GL_EMISSION : GL_NONE;
    set_colors(painter, &layer);
    units_add_map(painter, material, MAP_DIFFUSE);
    if (material_mask(material) != &material->maps[MAP_DIFFUSE]) {
        units_add_mask(painter, material_mask(material));
    }
    units_add_premultiply(painter);
}

void fixed_pipeline_leave(Painter *painter)
{
    units_clear(painter);
    glDisable(GL_LIGHTING);
    glDisable(GL_COLOR_MATERIAL);
    glDisable(GL_ALPHA_TEST);
}
