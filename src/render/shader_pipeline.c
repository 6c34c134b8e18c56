#include "render/shader_pipeline.h"

#include <math.h>

static int filter_taps(const Frame *frame)
{
    return int_min((int)ceilf(frame->settings->softness) + 1, frame->renderer->plan.widest_filter);
}

static ShaderVariant variant_for(const Painter *painter, const Surface *surface)
{
    const Material *material = surface->material;
    const LoadedLights *lights = &painter->lights;
    const bool first_pass = painter->pass->is_first;
    const bool shiny = !vec3_is_zero(material->specular);

    ShaderVariant variant = {.light_count = (uint8_t)lights->count,
                             .shadow_count = (uint8_t)lights->shadowed_count};
    for (size_t i = 0; i < lights->count; i++) {
        variant.light_types[i] = (uint8_t)lights->types[i];
    }
    for (size_t i = 0; i < lights->shadowed_count; i++) {
        variant.filter_taps = (uint8_t)filter_taps(painter->frame);
        variant.shadow_shapes[i] = (uint8_t)painter_shadow(painter, i)->layout.shape;
        variant.tinted[i] = painter_is_tinted(painter, i, surface);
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

static void bind_shadows(const Painter *painter, const Program *program)
{
    const size_t count = painter->lights.shadowed_count;
    mat4s matrices[MOST_LIGHTS];
    mat4s figures[MOST_LIGHTS];
    for (size_t i = 0; i < count; i++) {
        const Shadow *shadow = painter_shadow(painter, i);
        matrices[i] = painter_from_eye(painter, shadow_layout_choice_from_world(
                                                    &shadow->layout, painter_shadow_bias(painter)));
        figures[i] = shadow_layout_figures(&shadow->layout);
        gl_select_unit(shadow_unit(i));
        glBindTexture(GL_TEXTURE_2D, shadow->map.depth);
        gl_select_unit(shadow_unit(i) + 1);
        glBindTexture(GL_TEXTURE_2D, shadow->map.tint);
    }
    glUniformMatrix4fv(program->shadow_from_eye, (GLsizei)count, GL_FALSE, &matrices[0].raw[0][0]);
    glUniformMatrix4fv(program->figures, (GLsizei)count, GL_FALSE, &figures[0].raw[0][0]);

    /* The filter must stay within the narrowest guard band, a sixteenth of a small tile. */
    const Frame *frame = painter->frame;
    const float radius = fminf(frame->settings->softness, (float)frame->settings->shadow_size / 32);
    glUniform1f(program->filter_spacing, 2 * radius / (float)filter_taps(frame));
}

bool shader_pipeline_prepare(Painter *painter, const Surface *surface)
{
    Renderer *renderer = painter->frame->renderer;
    const ShaderVariant variant = variant_for(painter, surface);
    const Program *program =
        renderer->plan.shaders ? programs_get(&renderer->programs, &variant, painter->frame->report)
                               : NULL;
    if (!program) {
        renderer->plan.shaders = false;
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
            gl_select_unit((int)kind);
            textures_bind(&renderer->textures, &material.maps[kind]);
        }
    }
    if (variant.shadow_count > 0) {
        bind_shadows(painter, program);
    }
    gl_select_unit(0);
    return true;
}

void shader_pipeline_leave(Painter *painter)
{
    if (painter->program_bound) {
        glUseProgram(0);
        painter->program_bound = false;
    }
}
