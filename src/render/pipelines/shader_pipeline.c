#include "render/pipelines/shader_pipeline.h"

#include "render/pipelines/economies.h"

#include <math.h>

static int filter_taps(const Shading *shading)
{
    return int_min((int)ceilf(shading->settings->softness) + 1, shading->plan->widest_filter);
}

static void choose_lights(const Shading *shading, const Surface *surface, ShaderVariant *variant)
{
    const LoadedLights *lights = &shading->lights;
    const Pass *pass = shading->pass;
    variant->light_count = (uint8_t)lights->count;
    for (size_t i = 0; i < lights->count; i++) {
        variant->light_types[i] = (uint8_t)lights->types[i];
    }
    for (size_t i = 0; i < lights->shadowed_count; i++) {
        const ShadowLayout *layout = &shading_shadow(shading, i)->layout;
        variant->is_for_one_tile = pass->is_for_one_tile;
        variant->features[FEATURE_FLAT_MASK] =
            pass->is_for_one_tile && layout->shape == SHAPE_CASCADES;
        variant->features[FEATURE_CUBE_MASK] = pass->is_for_one_tile && layout->shape == SHAPE_CUBE;
        variant->shadow_count++;
        variant->filter_taps = (uint8_t)filter_taps(shading);
        variant->shadow_shapes[i] = (uint8_t)(pass->is_for_one_tile ? SHAPE_SINGLE : layout->shape);
        variant->tinted[i] = shading_is_tinted(shading, i, surface);
    }
}

static void choose_maps(const Surface *surface, ShaderVariant *variant)
{
    const Material *material = surface->material;
    const bool *features = variant->features;
    const bool first_pass = features[FEATURE_FIRST_PASS];
    const bool needs_alpha = features[FEATURE_CUT_OUT] || material_is_glass(material);
    const bool reflects =
        first_pass && material->maps[MAP_REFLECTION].image && !vec3_is_zero(material->specular);
    const bool needs_normal = features[FEATURE_DIFFUSE] || features[FEATURE_SPECULAR] || reflects;
    const bool wanted[MAP_KINDS] = {
        [MAP_DIFFUSE] = needs_alpha || first_pass || features[FEATURE_DIFFUSE] ||
                        features[FEATURE_LIGHT_AMBIENT],
        [MAP_OPACITY] = needs_alpha,
        [MAP_AMBIENT] = first_pass || features[FEATURE_LIGHT_AMBIENT],
        [MAP_SPECULAR] = features[FEATURE_SPECULAR] || reflects,
        [MAP_EMISSION] = first_pass,
        [MAP_REFLECTION] = reflects,
        [MAP_BUMP] = needs_normal && surface->part->primitive == PRIMITIVE_TRIANGLES,
    };
    for (MapKind kind = 0; kind < MAP_KINDS; kind++) {
        variant->maps[kind] = wanted[kind] && material->maps[kind].image;
    }
    variant->is_occluded =
        variant->maps[MAP_AMBIENT] && material->maps[MAP_AMBIENT].is_on_second_set;
}

/* False if there is no such layer. A short shader draws the highlight as a second. */
static bool choose_layer(const Shading *shading, const Surface *surface, int layer,
                         ShaderVariant *variant)
{
    const bool shines = !shading->pass->shows_mask && shading->lights.any_specular &&
                        !vec3_is_zero(surface->material->specular);
    const bool in_two = shines && shading->plan->keeps_shaders_short;
    *variant = (ShaderVariant){0};
    bool *features = variant->features;
    features[FEATURE_FIRST_PASS] = shading->pass->is_first && layer == 0;
    features[FEATURE_LIGHT_AMBIENT] = shading->lights.any_ambient && layer == 0;
    features[FEATURE_DIFFUSE] = shading->pass->direct != 0 && layer == 0;
    features[FEATURE_SPECULAR] = shines && layer == in_two;
    features[FEATURE_BLINN] =
        features[FEATURE_SPECULAR] && shading->settings->highlight == HIGHLIGHT_BLINN;
    features[FEATURE_VERTEX_COLORS] = surface_shows_vertex_colors(surface);
    features[FEATURE_VERTEX_ALPHA] = surface_shows_vertex_alpha(surface);
    features[FEATURE_SHOW_MASK] = shading->pass->shows_mask;
    features[FEATURE_CLIP_VERTEX] = surface->section && shading->plan->writes_clip_vertex;
    features[FEATURE_FOG] = shading->fog.density > 0;
    features[FEATURE_EXP_FOG] = shading->fog.kind == FOG_EXP;
    features[FEATURE_LINEAR_FOG] = shading->fog.kind == FOG_LINEAR;
    features[FEATURE_CUT_OUT] = !shading->recorded && features[FEATURE_FIRST_PASS] &&
                                material_is_cut_out(surface->material);
    economies_choose(shading, surface, variant);
    choose_lights(shading, surface, variant);
    choose_maps(surface, variant);
    return layer <= in_two;
}

static void bind_material(const Textures *textures, const Program *program, Material material)
{
    const ShaderVariant *variant = &program->variant;
    if (variant->features[FEATURE_VERTEX_COLORS]) {
        material.diffuse = glms_vec3_one();
        material.ambient = variant->maps[MAP_AMBIENT] && !variant->is_occluded ? material.ambient
                                                                               : glms_vec3_one();
    }
    lighting_set_material(&material);
    glUniform1f(program->shininess_scale, fmaxf(material.shininess / GL_LARGEST_SHININESS, 1));
    glUniform1f(program->bump_strength, material.maps[MAP_BUMP].strength);
    for (MapKind kind = 0; kind < MAP_KINDS; kind++) {
        if (variant->maps[kind]) {
            gl_select_unit((int)kind);
            textures_bind(textures, &material.maps[kind]);
        }
    }
}

/* For one tile. Beside the cascades there is none, and this sends every point to the map's border.
 */
static mat4s tile_from_world(const Shading *shading, const ShadowLayout *layout)
{
    mat4s to_border = glms_mat4_zero();
    to_border.col[3] = (vec4s){{-1, -1, 0, 1}};
    const size_t tile = shading->pass->tile;
    return tile < layout->tile_count
               ? shadow_layout_map_from_world(layout, tile, shading_shadow_bias(shading))
               : to_border;
}

static void bind_shadows(const Shading *shading, const Program *program)
{
    const size_t count = shading->lights.shadowed_count;
    const bool for_one_tile = shading->pass->is_for_one_tile;
    mat4s matrices[MOST_LIGHTS];
    mat4s figures[MOST_LIGHTS];
    for (size_t i = 0; i < count; i++) {
        Shadow *shadow = shading_shadow(shading, i);
        const ShadowLayout *layout = &shadow->layout;
        const mat4s choice = shading_from_eye(
            shading, shadow_layout_choice_from_world(layout, shading_shadow_bias(shading)));
        matrices[i] =
            for_one_tile ? shading_from_eye(shading, tile_from_world(shading, layout)) : choice;
        figures[i] = shadow_layout_figures(layout);
        gl_select_unit(shadow_unit(i, SHADOW_DEPTH, for_one_tile));
        glBindTexture(GL_TEXTURE_2D, shadow->map.depth);
        gl_select_unit(shadow_unit(i, SHADOW_TINT, for_one_tile));
        glBindTexture(GL_TEXTURE_2D, shadow->map.tint);
        if (for_one_tile && layout->shape != SHAPE_SINGLE) {
            gl_select_unit(shadow_unit(i, SHADOW_MASK, for_one_tile));
            tile_masks_bind(&shadow->masks, layout, shading->pass->tile);
            glUniformMatrix4fv(program->mask_from_eye, 1, GL_FALSE, &choice.raw[0][0]);
        }
    }
    glUniformMatrix4fv(program->shadow_from_eye, (GLsizei)count, GL_FALSE, &matrices[0].raw[0][0]);
    glUniformMatrix4fv(program->figures, (GLsizei)count, GL_FALSE, &figures[0].raw[0][0]);

    /* The filter must stay within the narrowest guard band, and leave no gaps between look-ups. */
    const float taps = (float)filter_taps(shading);
    const float radius =
        fminf(shading->settings->softness, (float)shading->settings->shadow_size / 32);
    glUniform1f(program->filter_spacing, fminf(2 * radius / taps, taps / 2));
}

static void leave(Shading *shading)
{
    if (shading->program_bound) {
        glUseProgram(0);
        glDisable(GL_VERTEX_PROGRAM_TWO_SIDE);
        shading->program_bound = false;
    }
}

static bool prepare(Shading *shading, const Surface *surface, int layer)
{
    ShaderVariant variant;
    if (!shading->plan->shaders || !choose_layer(shading, surface, layer, &variant)) {
        return false;
    }
    const Program *program = programs_get(shading->programs, &variant, shading->report);
    if (!program) {
        report_warning(shading->report, NOWHERE,
                       "the shaders do not build, so the fixed pipeline draws");
        shading->plan->shaders = false;
        return false;
    }
    glUseProgram(program->name);
    gl_set_enabled(GL_VERTEX_PROGRAM_TWO_SIDE, shading_shows_backs(shading, surface));
    shading->program_bound = true;
    bind_material(shading->textures, program, *surface->material);
    if (variant.shadow_count > 0) {
        bind_shadows(shading, program);
    }
    gl_select_unit(0);
    return true;
}

const Pipeline SHADER_PIPELINE = {prepare, leave};
