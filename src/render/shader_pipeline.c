#include "render/shader_pipeline.h"

#include <math.h>

static ShaderVariant variant_for(const Painter *painter, const Surface *surface)
{
    const Material *material = surface->material;
    const LoadedLights *lights = &painter->lights;
    const bool first_pass = painter->pass.is_first;
    const bool shiny = !vec3_is_zero(material->specular);

    ShaderVariant variant = {.has_shadow = painter->pass.shadow != NULL,
                             .light_count = (uint8_t)lights->count};
    for (size_t i = 0; i < lights->count; i++) {
        variant.light_types[i] = (uint8_t)lights->types[i];
    }
    bool *features = variant.features;
    features[FEATURE_FIRST_PASS] = first_pass;
    features[FEATURE_LIGHT_AMBIENT] = lights->any_ambient;
    features[FEATURE_SPECULAR] = shiny && lights->any_specular;
    features[FEATURE_BLINN] =
        features[FEATURE_SPECULAR] && painter->frame->settings->highlight == HIGHLIGHT_BLINN;
    features[FEATURE_VERTEX_COLORS] = surface_shows_vertex_colors(surface);
    features[FEATURE_FOG] = painter->frame->shot->fog.density > 0;
    features[FEATURE_CUT_OUT] = first_pass && material_is_cut_out(material);

    const bool wanted[MAP_KINDS] = {
        [MAP_DIFFUSE] = true,
        [MAP_OPACITY] = features[FEATURE_CUT_OUT] || material_is_glass(material),
        [MAP_AMBIENT] = first_pass,
        [MAP_SPECULAR] = shiny,
        [MAP_EMISSION] = first_pass,
        [MAP_REFLECTION] = first_pass && shiny,
        [MAP_BUMP] = surface->part->primitive == PRIMITIVE_TRIANGLES,
    };
    for (MapKind kind = 0; kind < MAP_KINDS; kind++) {
        variant.maps[kind] = wanted[kind] && material->maps[kind].image;
    }
    return variant;
}

bool shader_pipeline_prepare(Painter *painter, const Surface *surface)
{
    Renderer *renderer = painter->frame->renderer;
    const ShaderVariant variant = variant_for(painter, surface);
    const Program *program =
        renderer->shaders_work ? programs_get(&renderer->programs, &variant, painter->frame->report)
                               : NULL;
    if (!program) {
        renderer->shaders_work = false;
        return false;
    }
    glUseProgram(program->name);
    glEnable(GL_VERTEX_PROGRAM_TWO_SIDE);
    painter->program_bound = true;

    Material material = *surface->material;
    if (variant.features[FEATURE_VERTEX_COLORS]) {
        material.diffuse = glms_vec3_one();
        material.ambient = variant.maps[MAP_AMBIENT] ? material.ambient : glms_vec3_one();
    }
    lighting_set_material(&material);
    glUniform1f(program->shininess_scale, fmaxf(material.shininess / GL_LARGEST_SHININESS, 1));
    glUniform1f(program->bump_strength, material.maps[MAP_BUMP].strength);

    for (MapKind kind = 0; kind < MAP_KINDS; kind++) {
        if (variant.maps[kind]) {
            glActiveTexture(GL_TEXTURE0 + kind);
            textures_bind(&renderer->textures, &material.maps[kind]);
        }
    }
    if (variant.has_shadow) {
        glActiveTexture(GL_TEXTURE0 + SHADOW_UNIT);
        glBindTexture(GL_TEXTURE_2D, painter->pass.shadow->map.texture);
        gl_load_matrix(GL_TEXTURE, painter_shadow_matrix(painter));
    }
    glActiveTexture(GL_TEXTURE0);
    return true;
}

void shader_pipeline_leave(Painter *painter)
{
    if (painter->program_bound) {
        glUseProgram(0);
        painter->program_bound = false;
    }
}
