/* GL's light and material state. Both pipelines read this same state. */
#ifndef VITRINE_RENDER_PIPELINES_LIGHTING_H
#define VITRINE_RENDER_PIPELINES_LIGHTING_H

#include "render/gpu/gl.h"
#include "render/pipelines/lighting_passes.h"
#include "scene/core/pose.h"
#include "scene/core/settings.h"

/* GL's limit on the exponent of a highlight. */
#define GL_LARGEST_SHININESS 128.0F

/* What lighting_load has put in GL_LIGHT0 and up. */
typedef struct LoadedLights {
    size_t count, shadowed_count;
    size_t indices[MOST_LIGHTS]; /* in the pose */
    LightType types[MOST_LIGHTS];
    bool is_matte[MOST_LIGHTS]; /* it gives no highlight */
    bool any_ambient, any_specular;
} LoadedLights;

/* Loads the lights that have a part in the pass, with their other terms black. The shadowed ones
 * come first. */
LoadedLights lighting_load(const Pose *pose, const Pass *pass, const Settings *settings,
                           mat4s eye_from_world);

void lighting_set_material(const Material *material);

/* Turns on GL's own lighting, with the material. Vertex colours replace the one of its colours that
 * `vertex_colors` names, unless that is GL_NONE. */
void lighting_enable(const Material *material, GLenum vertex_colors);

#endif
