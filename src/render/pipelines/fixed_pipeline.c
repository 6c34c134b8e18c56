/* A texture unit can only multiply the one lit colour that a vertex carries. So a term that has a
 * map of its own gets a layer of its own, with the material's other colours black. */
#include "render/pipelines/fixed_pipeline.h"

#include "model/image/studio_map.h"
#include "render/pipelines/texture_units.h"

enum { MOST_LAYERS = 5 };

typedef struct Layer {
    Material colors;
    MapKind map;
    GLenum vertex_colors; /* which of the colours they replace, or GL_NONE */
    bool reflects;        /* the reflection map comes on top of `map` */
} Layer;

static Layer black_layer(const Material *material, MapKind map)
{
    return (Layer){.colors = {.shininess = material->shininess, .opacity = material->opacity},
                   .map = map,
                   .vertex_colors = GL_NONE};
}

/* Only an ambient map that darkens the paint, rather than stand in for it, keeps vertex colours. */
static Layer layer_of_map(const Surface *surface, MapKind map)
{
    Layer layer = black_layer(surface->material, map);
    if (surface->material->maps[map].is_on_second_set && surface_shows_vertex_colors(surface)) {
        layer.vertex_colors = GL_AMBIENT;
    }
    return layer;
}

static Layer unlit_layer(const Surface *surface)
{
    const Material *material = surface->material;
    Layer layer =
        black_layer(material, surface->part->has_unsigned_normals ? MAP_REFLECTION : MAP_DIFFUSE);
    layer.colors.emission = glms_vec3_add(material->diffuse, material->emission);
    layer.vertex_colors = surface_shows_vertex_colors(surface) ? GL_EMISSION : GL_NONE;
    return layer;
}

/* GL keeps a highlight from the diffuse map by adding it after every texture, the tint included;
 * and before 1.2 it cannot. */
static bool highlight_needs_layer(const Shading *shading, const Surface *surface)
{
    const Material *material = surface->material;
    return material->maps[MAP_DIFFUSE].image && !vec3_is_zero(material->specular) &&
           (!shading->plan->has_gl_12 ||
            (shading->pass->shadowed && shading_is_tinted(shading, 0, surface)));
}

/* The specular map says where, and how much. With no unit left for the reflection itself, its mean
 * is the next best thing. */
static Layer reflection_layer(const Shading *shading, const Material *material)
{
    const bool is_mapped = material->maps[MAP_SPECULAR].image != NULL;
    const int units = 2 + (material_is_glass(material) && material_mask(material));
    Layer layer = black_layer(material, is_mapped ? MAP_SPECULAR : MAP_REFLECTION);
    layer.reflects = is_mapped && shading->plan->texture_units >= units;
    layer.colors.emission =
        glms_vec3_scale(material->specular, is_mapped && !layer.reflects ? STUDIO_MAP_MEAN : 1);
    return layer;
}

static int list_layers(const Shading *shading, const Surface *surface, Layer layers[MOST_LAYERS])
{
    const Material *material = surface->material;
    const Map *maps = material->maps;
    const bool first_pass = shading->pass->is_first;
    const bool colored = surface_shows_vertex_colors(surface);
    int count = 0;
    Layer *base = &layers[count++];
    *base = black_layer(material, MAP_DIFFUSE);
    if (shading->pass->shows_mask) {
        *base = (Layer){.colors = {.emission = glms_vec3_one(), .opacity = 1},
                        .map = MAP_OPACITY,
                        .vertex_colors = GL_NONE};
        return 1;
    }
    if (surface_is_unlit(surface)) {
        *base = unlit_layer(surface);
        return first_pass ? 1 : 0;
    }
    base->colors.diffuse = material->diffuse;
    if (colored && shading->recorded) {
        base->vertex_colors = shading->recorded->manner.light_model.painted_term;
    } else if (colored) {
        base->vertex_colors = maps[MAP_AMBIENT].image ? GL_DIFFUSE : GL_AMBIENT_AND_DIFFUSE;
    }

    for (MapKind kind = MAP_AMBIENT; kind <= MAP_EMISSION; kind++) {
        if (!first_pass && kind != MAP_SPECULAR &&
            !(kind == MAP_AMBIENT && shading->lights.any_ambient)) {
            continue;
        }
        const bool stands_apart =
            maps[kind].image || (kind == MAP_SPECULAR && highlight_needs_layer(shading, surface));
        Layer *layer = stands_apart ? &layers[count++] : base;
        if (layer != base) {
            *layer = layer_of_map(surface, kind);
        }
        if (kind == MAP_AMBIENT) {
            layer->colors.ambient = material->ambient;
        } else if (kind == MAP_SPECULAR) {
            layer->colors.specular = material->specular;
        } else {
            layer->colors.emission = material->emission;
        }
    }
    if (first_pass && maps[MAP_REFLECTION].image) {
        layers[count++] = reflection_layer(shading, material);
    }
    return count;
}

static bool choose_layer(const Shading *shading, const Surface *surface, int layer, Layer *chosen)
{
    Layer layers[MOST_LAYERS];
    if (layer >= list_layers(shading, surface, layers)) {
        return false;
    }
    *chosen = layers[layer];
    const Material *material = surface->material;
    const Map *mask = material_mask(material);
    /* With no unit left for the mask, its mean is the next best thing. */
    if (mask && mask != &material->maps[chosen->map] && material->maps[chosen->map].image &&
        shading->plan->texture_units < 2 && material_is_glass(material)) {
        chosen->colors.opacity *= mask->image->mean_alpha;
    }
    return true;
}

static void bind_material(Shading *shading, const Material *material, const Layer *layer,
                          bool sets_depth)
{
    lighting_enable(&layer->colors, layer->vertex_colors);

    /* The highlight is added after the diffuse map has been applied, but before any other. */
    const bool spares_highlight = layer->map == MAP_DIFFUSE && material->maps[MAP_DIFFUSE].image;
    if (shading->plan->has_gl_12) {
        glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL,
                      spares_highlight ? GL_SEPARATE_SPECULAR_COLOR : GL_SINGLE_COLOR);
    }
    const Map *own = &material->maps[layer->map];
    if (own->image && own->is_on_second_set) {
        units_add_map(shading, material, MAP_DIFFUSE);
        units_add_second_set(shading, own);
    } else if (!shading->pass->shows_mask) {
        units_add_map(shading, material, layer->map);
    }

    /* What is added to a cut-out finds no equal depth in the holes, so only glass needs the mask
     * every time. */
    const Map *mask = material_mask(material);
    if ((sets_depth || material_is_glass(material)) && mask != own) {
        units_add_mask(shading, mask);
    }
    if (layer->reflects) {
        units_add_map(shading, material, MAP_REFLECTION);
    }
    gl_set_enabled(GL_ALPHA_TEST, sets_depth && material_is_cut_out(material));
    glAlphaFunc(GL_GEQUAL, 0.5F);
}

/* The depth comparison of the pass's light and tile, and that light's tint. The answer becomes the
 * fragment's alpha, by which blending scales all that the lit pass adds. Multiplying the colour
 * would miss the highlight, which GL adds after texturing. */
static void bind_shadows(Shading *shading, const Surface *surface)
{
    Shadow *shadow = shading_shadow(shading, 0);
    const ShadowLayout *layout = &shadow->layout;
    const size_t tile = shading->pass->tile;
    /* Glass keeps its opacity in alpha too. */
    GLint environment = material_is_glass(surface->material) ? GL_MODULATE : GL_REPLACE;

    if (tile < layout->tile_count) {
        const mat4s map_from_world =
            shadow_layout_map_from_world(layout, tile, shading_shadow_bias(shading));
        if (units_add_projector(shading, environment, map_from_world)) {
            glBindTexture(GL_TEXTURE_2D, shadow->map.depth);
        }
        environment = GL_MODULATE;
        if (shading_is_tinted(shading, 0, surface) &&
            units_add_projector(shading, environment, map_from_world)) {
            glBindTexture(GL_TEXTURE_2D, shadow->map.tint);
        }
    }
    if (layout->shape != SHAPE_SINGLE &&
        units_add_projector(shading, environment, shadow_layout_choice_from_world(layout, 0))) {
        glEnable(tile_masks_bind(&shadow->masks, layout, tile));
    }
}

static void leave(Shading *shading)
{
    units_clear(shading);
    glDisable(GL_LIGHTING);
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_FALSE);
    glDisable(GL_COLOR_MATERIAL);
    glDisable(GL_ALPHA_TEST);
}

static bool prepare(Shading *shading, const Surface *surface, int layer)
{
    const Pass *pass = shading->pass;
    Layer chosen;
    if (!choose_layer(shading, surface, layer, &chosen)) {
        return false;
    }
    leave(shading);
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, shading_shows_backs(shading, surface));
    bind_material(shading, surface->material, &chosen, pass->is_first && layer == 0);
    /* A lit vertex has only the diffuse colour's alpha, and this one's colour is its emission. */
    if (chosen.vertex_colors == GL_EMISSION && surface_shows_vertex_alpha(surface)) {
        glDisable(GL_LIGHTING);
    }
    if (pass->shadowed && (pass->shows_mask || !surface_is_unlit(surface))) {
        bind_shadows(shading, surface);
    }
    return true;
}

const Pipeline FIXED_PIPELINE = {prepare, leave};
