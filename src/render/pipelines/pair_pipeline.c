#include "render/pipelines/pair_pipeline.h"

#include "render/pipelines/shader_pipeline.h"

static void bind_material(const Shading *shading, const Material *material)
{
    const Map *image = &material->maps[MAP_DIFFUSE];
    lighting_set_material(material);
    glColor4fv(glms_vec4(material->diffuse, material->opacity).raw);
    if (image->image) {
        textures_bind(shading->textures, image);
    } else {
        glBindTexture(GL_TEXTURE_2D, shading->textures->white);
        gl_load_matrix(GL_TEXTURE, glms_mat4_identity());
    }
    gl_set_enabled(GL_ALPHA_TEST, material_is_cut_out(material));
    glAlphaFunc(GL_GEQUAL, 0.5F);
}

static void bind_shadows(const Shading *shading)
{
    const Shadow *shadow = &shading->shadows[0];
    if (shadow->layout.tile_count > 0) {
        const mat4s map_from_world =
            shadow_layout_map_from_world(&shadow->layout, 0, shading_shadow_bias(shading));
        gl_select_unit(DEPTH_MAP_UNIT);
        glBindTexture(GL_TEXTURE_2D, shadow->map.depth);
        gl_load_matrix(GL_TEXTURE, shading_from_eye(shading, map_from_world));
        gl_select_unit(0);
    }
}

static bool prepare(Shading *shading, const Surface *surface, int layer)
{
    if (layer > 0) {
        return false;
    }
    shader_pair_use(shading->pair, shading->seconds);
    glDisable(GL_VERTEX_PROGRAM_TWO_SIDE); /* few shaders write gl_BackColor */
    shading->program_bound = true;
    bind_material(shading, surface->material);
    bind_shadows(shading);
    return true;
}

static void leave(Shading *shading)
{
    SHADER_PIPELINE.leave(shading);
}

const Pipeline PAIR_PIPELINE = {prepare, leave};
