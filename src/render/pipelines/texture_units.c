#include "render/pipelines/texture_units.h"

#include "render/gpu/vertex_arrays.h"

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

static bool next_unit(Shading *shading, GLint environment)
{
    if (shading->units_enabled == shading->plan->texture_units) {
        return false;
    }
    gl_select_unit(shading->units_enabled++);
    glEnable(GL_TEXTURE_2D);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, environment);
    return true;
}

/* A unit that ignores its texture's colour. Alpha is still multiplied by the texture's. */
static bool next_combining_unit(Shading *shading, GLint color_function)
{
    if (!next_unit(shading, GL_COMBINE)) {
        return false;
    }
    glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_RGB, color_function);
    glTexEnvi(GL_TEXTURE_ENV, GL_SOURCE0_RGB, GL_PREVIOUS);
    glTexEnvi(GL_TEXTURE_ENV, GL_SOURCE1_RGB, GL_PREVIOUS);
    glTexEnvi(GL_TEXTURE_ENV, GL_OPERAND1_RGB, GL_SRC_ALPHA);
    return true;
}

void units_add_map(Shading *shading, const Material *material, MapKind kind)
{
    if (material->maps[kind].image && next_unit(shading, GL_MODULATE)) {
        textures_bind(shading->textures, &material->maps[kind]);
        generate_coordinates(kind == MAP_REFLECTION ? GL_SPHERE_MAP : GL_NONE);
    }
}

void units_add_second_set(Shading *shading, const Map *map)
{
    if (shading->units_enabled <= SECOND_SET_UNIT &&
        shading->plan->texture_units > SECOND_SET_UNIT) {
        shading->units_enabled = SECOND_SET_UNIT;
        next_unit(shading, GL_MODULATE);
        textures_bind(shading->textures, map);
    }
}

void units_add_mask(Shading *shading, const Map *mask)
{
    /* With one unit there is no combining, and the mask is white unless it is the diffuse map. */
    const bool can_combine = shading->plan->texture_units > 1;
    if (mask && (can_combine ? next_combining_unit(shading, GL_REPLACE)
                             : next_unit(shading, GL_MODULATE))) {
        textures_bind(shading->textures, mask);
    }
}

void units_add_premultiply(Shading *shading)
{
    if (next_combining_unit(shading, GL_MODULATE)) {
        glBindTexture(GL_TEXTURE_2D, shading->textures->white);
    }
}

bool units_add_projector(Shading *shading, GLint environment, mat4s texture_from_world)
{
    if (!next_unit(shading, environment)) {
        return false;
    }
    generate_coordinates(GL_EYE_LINEAR);
    gl_load_matrix(GL_TEXTURE, shading_from_eye(shading, texture_from_world));
    return true;
}

void units_clear(Shading *shading)
{
    while (shading->units_enabled > 0) {
        gl_select_unit(--shading->units_enabled);
        glDisable(GL_TEXTURE_2D);
        if (shading->plan->cube_shadows) {
            glDisable(GL_TEXTURE_CUBE_MAP);
        }
        generate_coordinates(GL_NONE);
    }
}
