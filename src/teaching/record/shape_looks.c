#include "teaching/record/shape_looks.h"

#include "render/gpu/gl.h"

FaceColors shape_face_colors(const Shape *shape, size_t side)
{
    const LightModel *model = &shape->state->manner.light_model;
    const GlChoice term = model->painted_term;
    const vec4s color = vertex_color(shape_corner(shape, 0));
    FaceColors colors = shape->draw->faces[side];
    if (model->painted_face != (side == 0 ? GL_BACK : GL_FRONT)) {
        colors.ambient =
            term == GL_AMBIENT || term == GL_AMBIENT_AND_DIFFUSE ? color : colors.ambient;
        colors.diffuse =
            term == GL_DIFFUSE || term == GL_AMBIENT_AND_DIFFUSE ? color : colors.diffuse;
        colors.specular = term == GL_SPECULAR ? color : colors.specular;
        colors.emission = term == GL_EMISSION ? color : colors.emission;
    }
    return colors;
}

bool shape_shows_texture_alone(const Shape *shape)
{
    const TextureRecord *texture = &shape->state->texture;
    const GlChoice environment = shape->state->manner.texturing.environment;
    return shape_is_textured(shape) && texture->has_color &&
           (environment == GL_REPLACE || (environment == GL_DECAL && !texture->has_alpha));
}

static void light(const Shape *shape, Looks *looks)
{
    const LightModel *model = &shape->state->manner.light_model;
    const GlChoice term = model->painted_face == GL_BACK ? 0 : model->painted_term;
    const FaceColors front = shape_face_colors(shape, 0);
    looks->material = (Material){.ambient = glms_vec3(front.ambient),
                                 .diffuse = glms_vec3(front.diffuse),
                                 .specular = glms_vec3(front.specular),
                                 .emission = glms_vec3(front.emission),
                                 .shininess = front.shininess,
                                 .opacity = front.diffuse.w};
    looks->has_colors = shape->has_many_colors && term != 0;
    looks->draw.back = shape_face_colors(shape, 1);
    looks->draw.has_own_back = model->is_two_sided && !SAME_BYTES(front, looks->draw.back);
    looks->draw.needs_fixed_pipeline =
        looks->has_colors && term != GL_DIFFUSE && term != GL_AMBIENT_AND_DIFFUSE;
}

/* Our pipelines multiply by a texture. To replace the colour is to multiply white. */
static void texture(const Shape *shape, Looks *looks)
{
    Texturing *texturing = &looks->draw.manner.texturing;
    const GlChoice environment = texturing->environment;
    const bool is_odd =
        shape->state->texture.has_color &&
        (environment == GL_DECAL || environment == GL_BLEND || environment == GL_ADD);
    texturing->environment = GL_MODULATE;
    if (shape_shows_texture_alone(shape)) {
        const float opacity = shape->state->texture.has_alpha ? 1 : looks->material.opacity;
        looks->material = (Material){.diffuse = glms_vec3_one(), .opacity = opacity, .unlit = true};
        looks->has_colors = false;
    } else if (is_odd) {
        texturing->environment = environment;
        looks->draw.needs_fixed_pipeline = true;
    }
}

/* Text and clearing go straight into the window. */
static Manner manner_in_window(const Shape *shape)
{
    Manner manner = {.lens = shape->lens,
                     .rasterizing = {.line_width = 1, .point_size = 1, .stipple_repeat = 1},
                     .merging = shape->state->manner.merging};
    manner.merging.depth_range[0] = 0;
    manner.merging.depth_range[1] = 1;
    return manner;
}

Looks shape_looks(const Shape *shape)
{
    const vec4s color = vertex_color(shape_corner(shape, 0));
    Looks looks = {.material = {.diffuse = glms_vec3(color), .opacity = color.w, .unlit = true},
                   .has_colors = shape->has_many_colors,
                   .draw = {.number = shape->number,
                            .manner = shape_is_geometry(shape) ? shape->state->manner
                                                               : manner_in_window(shape),
                            .rig = SCENE_RIG,
                            .is_in_window = !shape_is_geometry(shape)}};
    const Merging *merging = &looks.draw.manner.merging;
    looks.draw.manner.lens = shape->lens;
    if (shape_is_lit(shape)) {
        light(shape, &looks);
    }
    if (shape_is_textured(shape)) {
        texture(shape, &looks);
    }
    const bool uses_alpha = merging->blends || merging->tests_alpha;
    looks.material.has_vertex_alpha = looks.has_colors && uses_alpha;
    looks.material.opacity = uses_alpha ? glm_clamp_zo(looks.material.opacity) : 1;
    return looks;
}

/* Our lights have a constant attenuation of 1, so the colours and the other two are divided by it.
 */
static Light light_of(const LightRecord *given, mat4s world_from_eye)
{
    static const float LEAST_CONSTANT = 1e-5F;
    const bool is_distant = given->position.w == 0;
    const float gain = is_distant ? 1 : 1 / fmaxf(given->attenuation[0], LEAST_CONSTANT);
    const bool is_spot = !is_distant && given->spot_cutoff <= 90;
    const vec3s direction = is_distant ? glms_vec3(given->position) : given->spot_direction;
    const vec3s position = is_distant
                               ? glms_vec3_zero()
                               : glms_vec3_divs(glms_vec3(given->position), given->position.w);
    const LightType nearby = is_spot ? LIGHT_SPOT : LIGHT_POINT;
    return (Light){.type = is_distant ? LIGHT_DIRECTIONAL : nearby,
                   .position = transform_point(world_from_eye, position),
                   .direction =
                       vec3_direction(vec3_widen(transform_direction(world_from_eye, direction))),
                   .cutoff_degrees = is_spot ? given->spot_cutoff : 0,
                   .exponent = is_spot ? given->spot_exponent : 0,
                   .linear_attenuation = gain * given->attenuation[1],
                   .quadratic_attenuation = gain * given->attenuation[2],
                   .ambient = glms_vec3_scale(glms_vec3(given->ambient), gain),
                   .diffuse = glms_vec3_scale(glms_vec3(given->diffuse), gain),
                   .specular = glms_vec3_scale(glms_vec3(given->specular), gain)};
}

LightRig shape_light_rig(const LightingRecord *lighting, mat4s world_from_eye)
{
    LightRig rig = {.ambient = glms_vec3(lighting->ambient)};
    for (size_t i = 0; i < MOST_LIGHTS; i++) {
        if (light_set_has(lighting->enabled, i)) {
            Light *light = &rig.lights[rig.count++];
            *light = light_of(&lighting->lights[i], world_from_eye);
            light->casts_shadow = glms_vec3_max(light->diffuse) > 0 &&
                                  !vec3_is_zero(light->direction) &&
                                  isfinite(glms_vec3_norm(light->position));
        }
    }
    return rig;
}
