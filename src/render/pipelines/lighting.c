#include "render/pipelines/lighting.h"

#include <math.h>

static void set_light_vector(GLenum slot, GLenum name, vec3s xyz, float w)
{
    const vec4s vector = glms_vec4(xyz, w);
    glLightfv(slot, name, vector.raw);
}

static void load_light(GLenum slot, const Light *light, vec3s direction)
{
    const bool is_spot = light->type == LIGHT_SPOT;
    const bool is_distant = light->type == LIGHT_DIRECTIONAL;
    /* GL multiplies these two by the modelview matrix now, and keeps them in eye space. */
    set_light_vector(slot, GL_POSITION, is_distant ? direction : light->position,
                     is_distant ? 0 : 1);
    set_light_vector(slot, GL_SPOT_DIRECTION, is_spot ? direction : vec3_of(0, 0, -1), 0);
    glLightf(slot, GL_SPOT_CUTOFF, is_spot ? light->cutoff_degrees : 180);
    glLightf(slot, GL_SPOT_EXPONENT, light->exponent);
    glLightf(slot, GL_LINEAR_ATTENUATION, light->linear_attenuation);
    glLightf(slot, GL_QUADRATIC_ATTENUATION, light->quadratic_attenuation);
    set_light_vector(slot, GL_AMBIENT, light->ambient, 1);
    set_light_vector(slot, GL_DIFFUSE, light->diffuse, 1);
    set_light_vector(slot, GL_SPECULAR, light->specular, 1);
}

static void load_set(const Pose *pose, const Pass *pass, const Settings *settings, LightSet set,
                     mat4s eye_from_world, LoadedLights *loaded)
{
    for (size_t i = 0; i < MOST_LIGHTS; i++) {
        if (!light_set_has(set, i)) {
            continue;
        }
        Light light = pose->lights[i];
        if (!light_set_has(pass->ambient, i) || settings->hides_term[TERM_AMBIENT]) {
            light.ambient = glms_vec3_zero();
        }
        if (!light_set_has(pass->direct, i)) {
            light.diffuse = light.specular = glms_vec3_zero();
        }
        if (settings->hides_term[TERM_DIFFUSE]) {
            light.diffuse = glms_vec3_zero();
        }
        load_light(GL_LIGHT0 + (GLenum)loaded->count, &light,
                   light_direction(&light, eye_from_world));
        loaded->indices[loaded->count] = i;
        loaded->is_matte[loaded->count] = vec3_is_zero(light.specular);
        loaded->types[loaded->count++] = light.type;
        loaded->any_ambient |= !vec3_is_zero(light.ambient);
        loaded->any_specular |= !vec3_is_zero(light.specular);
    }
}

LoadedLights lighting_load(const Pose *pose, const Pass *pass, const Settings *settings,
                           mat4s eye_from_world)
{
    const vec4s ambient = glms_vec4(
        pass->is_first && !settings->hides_term[TERM_AMBIENT] ? pose->ambient : glms_vec3_zero(),
        1);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, ambient.raw);
    glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, GL_TRUE);

    gl_load_matrix(GL_MODELVIEW, eye_from_world);

    LoadedLights loaded = {0};
    load_set(pose, pass, settings, pass->shadowed, eye_from_world, &loaded);
    loaded.shadowed_count = loaded.count;
    load_set(pose, pass, settings, (pass->ambient | pass->direct) & ~pass->shadowed, eye_from_world,
             &loaded);
    for (GLenum slot = 0; slot < MOST_LIGHTS; slot++) {
        gl_set_enabled(GL_LIGHT0 + slot, slot < loaded.count);
    }
    return loaded;
}

static void set_material_color(GLenum name, vec3s rgb, float alpha)
{
    const vec4s color = glms_vec4(rgb, alpha);
    glMaterialfv(GL_FRONT_AND_BACK, name, color.raw);
}

void lighting_set_material(const Material *material)
{
    /* A lit vertex takes its alpha from the diffuse colour. */
    set_material_color(GL_DIFFUSE, material->diffuse, material->opacity);
    set_material_color(GL_AMBIENT, material->ambient, 1);
    set_material_color(GL_SPECULAR, material->specular, 1);
    set_material_color(GL_EMISSION, material->emission, 1);
    glMaterialf(GL_FRONT_AND_BACK, GL_SHININESS, fminf(material->shininess, GL_LARGEST_SHININESS));
}

void lighting_enable(const Material *material, GLenum vertex_colors)
{
    glEnable(GL_LIGHTING);
    lighting_set_material(material);
    if (vertex_colors != GL_NONE) {
        glColorMaterial(GL_FRONT_AND_BACK, vertex_colors);
        glEnable(GL_COLOR_MATERIAL);
    }
}
