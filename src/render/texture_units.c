#include "render/texture_units.h"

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

static bool next_unit(Painter *painter, GLint environment)
{
    if (painter->units_enabled == painter->frame->renderer->plan.texture_units) {
        return false;
    }
    gl_select_unit(painter->units_enabled++);
    glEnable(GL_TEXTURE_2D);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, environment);
    return true;
}

/* A unit that ignores its texture's colour. Alpha is still multiplied by the texture's. */
static bool next_combining_unit(Painter *painter, GLint color_function)
{
    if (!next_unit(painter, GL_COMBINE)) {
        return false;
    }
    glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_RGB, color_function);
    glTexEnvi(GL_TEXTURE_ENV, GL_SOURCE0_RGB, GL_PREVIOUS);
    glTexEnvi(GL_TEXTURE_ENV, GL_SOURCE1_RGB, GL_PREVIOUS);
    glTexEnvi(GL_TEXTURE_ENV, GL_OPERAND1_RGB, GL_SRC_ALPHA);
    return true;
}

void units_add_map(Painter *painter, const Material *material, MapKind kind)
{
    if (material->maps[kind].image && next_unit(painter, GL_MODULATE)) {
        textures_bind(&painter->frame->renderer->textures, &material->maps[kind]);
        generate_coordinates(kind == MAP_REFLECTION ? GL_SPHERE_MAP : GL_NONE);
    }
}

void units_add_mask(Painter *painter, const Map *mask)
{
    /* With one unit there is no combining, and the mask is white unless it is the diffuse map. */
    const bool can_combine = painter->frame->renderer->plan.texture_units > 1;
    if (mask && (can_combine ? next_combining_unit(painter, GL_REPLACE)
                             : next_unit(painter, GL_MODULATE))) {
        textures_bind(&painter->frame->renderer->textures, mask);
    }
}

void units_add_premultiply(Painter *painter)
{
    if (next_combining_unit(painter, GL_MODULATE)) {
        glBindTexture(GL_TEXTURE_2D, painter->frame->renderer->textures.white);
    }
}

static void project(const Painter *painter, mat4s texture_from_world)
{
    generate_coordinates(GL_EYE_LINEAR);
    gl_load_matrix(GL_TEXTURE, painter_from_eye(painter, texture_from_world));
}

void units_add_shadow(Painter *painter, const Surface *surface)
{
    Shadow *shadow = painter_shadow(painter, 0);
    const ShadowLayout *layout = &shadow->layout;
    const size_t tile = painter->pass->tile;
    /* Glass keeps its opacity in alpha too. */
    GLint environment = material_is_glass(surface->material) ? GL_MODULATE : GL_REPLACE;
    if (tile < layout->tile_count && next_unit(painter, environment)) {
        const mat4s map_from_world =
            shadow_layout_map_from_world(layout, tile, painter_shadow_bias(painter));
        environment = GL_MODULATE;
        glBindTexture(GL_TEXTURE_2D, shadow->map.depth);
        project(painter, map_from_world);
        if (painter_is_tinted(painter, 0, surface) && next_unit(painter, GL_MODULATE)) {
            glBindTexture(GL_TEXTURE_2D, shadow->map.tint);
            project(painter, map_from_world);
        }
    }
    if (layout->shape != SHAPE_SINGLE && next_unit(painter, environment)) {
        glEnable(tile_masks_bind(&shadow->masks, layout, tile));
        project(painter, shadow_layout_choice_from_world(layout, 0));
    }
}

void units_clear(Painter *painter)
{
    while (painter->units_enabled > 0) {
        gl_select_unit(--painter->units_enabled);
        glDisable(GL_TEXTURE_2D);
        if (painter->frame->renderer->plan.cube_shadows) {
            glDisable(GL_TEXTURE_CUBE_MAP);
        }
        generate_coordinates(GL_NONE);
    }
}
