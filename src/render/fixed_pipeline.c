/* A texture unit can only multiply the one lit colour that a vertex carries. So a term that has a
 * map of its own gets a layer of its own, with the material's other colours black. */
#include "render/fixed_pipeline.h"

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

static int list_layers(const Painter *painter, const Surface *surface, Layer layers[MOST_LAYERS])
{
    const Material *material = surface->material;
    const Map *maps = material->maps;
    const bool first_pass = painter->pass.is_first;
    const bool colored = surface_shows_vertex_colors(surface);
    int count = 0;
    Layer *base = &layers[count++];
    *base = black_layer(material, MAP_DIFFUSE);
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
        if (kind != MAP_SPECULAR && !first_pass) {
            continue;
        }
        Layer *layer = maps[kind].image ? &layers[count++] : base;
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

static void generate_coordinates(GLint mode)
{
    static const GLenum COORDINATES[] = {GL_S, GL_T, GL_R, GL_Q};
    static const GLenum SWITCHES[] = {GL_TEXTURE_GEN_S, GL_TEXTURE_GEN_T, GL_TEXTURE_GEN_R,
                                      GL_TEXTURE_GEN_Q};
    const int generated = mode == GL_EYE_LINEAR ? 4 : mode == GL_SPHERE_MAP ? 2 : 0;
    for (int i = 0; i < 4; i++) {
        gl_set_enabled(SWITCHES[i], i < generated);
        if (i < generated) {
            glTexGeni(COORDINATES[i], GL_TEXTURE_GEN_MODE, mode);
        }
    }
    if (mode == GL_EYE_LINEAR) {
        /* With these planes the coordinates are the vertex's own, in eye space. */
        const mat4s planes = glms_mat4_identity();
        glPushMatrix();
        glLoadIdentity();
        for (int i = 0; i < 4; i++) {
            glTexGenfv(COORDINATES[i], GL_EYE_PLANE, planes.raw[i]);
        }
        glPopMatrix();
    }
}

/* Turns on the next unit. False if the card has no more. */
static bool next_unit(Painter *painter, GLint environment)
{
    if (painter->units_enabled == painter->frame->renderer->capabilities.texture_units) {
        return false;
    }
    glActiveTexture(GL_TEXTURE0 + (GLenum)painter->units_enabled++);
    glEnable(GL_TEXTURE_2D);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, environment);
    return true;
}

static void add_map(Painter *painter, const Material *material, MapKind kind)
{
    if (material->maps[kind].image && next_unit(painter, GL_MODULATE)) {
        textures_bind(&painter->frame->renderer->textures, &material->maps[kind]);
        generate_coordinates(kind == MAP_REFLECTION ? GL_SPHERE_MAP : GL_NONE);
    }
}

/* Multiplies alpha by the map's, and leaves the colour alone. */
static void add_mask(Painter *painter, const Map *mask)
{
    if (mask && next_unit(painter, GL_COMBINE)) {
        glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_RGB, GL_REPLACE);
        glTexEnvi(GL_TEXTURE_ENV, GL_SOURCE0_RGB, GL_PREVIOUS);
        textures_bind(&painter->frame->renderer->textures, mask);
    }
}

/* The comparison's answer becomes the fragment's alpha, by which blending scales all that the lit
 * pass adds. Multiplying the colour here would miss the highlight, which GL adds after texturing.
 */
static void add_shadow(Painter *painter)
{
    if (!painter->pass.shadow || !next_unit(painter, GL_REPLACE)) {
        return;
    }
    glBindTexture(GL_TEXTURE_2D, painter->pass.shadow->map.texture);
    generate_coordinates(GL_EYE_LINEAR);
    gl_load_matrix(GL_TEXTURE, painter_shadow_matrix(painter));
}

bool fixed_pipeline_prepare(Painter *painter, const Surface *surface, int layer)
{
    Layer layers[MOST_LAYERS];
    if (layer >= list_layers(painter, surface, layers)) {
        return false;
    }
    const Layer *chosen = &layers[layer];
    const Material *material = surface->material;
    fixed_pipeline_leave(painter);
    glEnable(GL_LIGHTING);
    lighting_set_material(&chosen->colors);
    if (chosen->vertex_colors != GL_NONE) {
        glColorMaterial(GL_FRONT_AND_BACK, chosen->vertex_colors);
        glEnable(GL_COLOR_MATERIAL);
    }
    /* The highlight is added after the diffuse map has been applied, but before a specular one. */
    glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL,
                  layer == 0 ? GL_SEPARATE_SPECULAR_COLOR : GL_SINGLE_COLOR);

    add_map(painter, material, chosen->map);
    /* What is added to a cut-out finds no equal depth in the holes, so only glass needs the mask
     * every time. */
    const bool sets_depth = painter->pass.is_first && layer == 0;
    const Map *mask = material_mask(material);
    if ((sets_depth || material_is_glass(material)) && mask != &material->maps[chosen->map]) {
        add_mask(painter, mask);
    }
    gl_set_enabled(GL_ALPHA_TEST, sets_depth && material_is_cut_out(material));
    glAlphaFunc(GL_GEQUAL, 0.5F);
    add_shadow(painter);
    return true;
}

void fixed_pipeline_prepare_depth(Painter *painter, const Surface *surface)
{
    fixed_pipeline_leave(painter);
    if (material_is_cut_out(surface->material)) {
        glColor4f(1, 1, 1, 1);
        add_mask(painter, material_mask(surface->material));
        glEnable(GL_ALPHA_TEST);
        glAlphaFunc(GL_GEQUAL, 0.5F);
    }
}

void fixed_pipeline_leave(Painter *painter)
{
    while (painter->units_enabled > 0) {
        glActiveTexture(GL_TEXTURE0 + (GLenum)--painter->units_enabled);
        glDisable(GL_TEXTURE_2D);
        generate_coordinates(GL_NONE);
    }
    glDisable(GL_LIGHTING);
    glDisable(GL_COLOR_MATERIAL);
    glDisable(GL_ALPHA_TEST);
}
