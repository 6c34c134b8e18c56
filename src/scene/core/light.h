/* A light, with the same parameters as one of OpenGL's. */
#ifndef VITRINE_SCENE_CORE_LIGHT_H
#define VITRINE_SCENE_CORE_LIGHT_H

#include "base/core/geometry.h"

/* All that OpenGL promises. */
enum { MOST_LIGHTS = 8 };

typedef enum LightType { LIGHT_DIRECTIONAL, LIGHT_POINT, LIGHT_SPOT } LightType;

typedef struct Light {
    LightType type;
    vec3s position;  /* in a pose; in a scene, the step that places the light has it */
    vec3s direction; /* toward a directional light; where a spot shines */
    float cutoff_degrees, exponent;
    float linear_attenuation, quadratic_attenuation;
    vec3s ambient, diffuse, specular;
    bool casts_shadow;
    bool has_marker;
    bool follows_camera; /* a directional light from the camera's side, never above the horizon */
    bool is_on_camera;   /* that follows it above the horizon too */
} Light;

/* Its direction in the world, under a camera. */
vec3s light_direction(const Light *light, mat4s eye_from_world);

/* Bounds on the part of `within` that the light cannot reach if `caster` is in its way. */
Box light_shadow_within(const Light *light, Box caster, Box within);

/* Bit i stands for light i. */
typedef unsigned LightSet;

static inline bool light_set_has(LightSet set, size_t index)
{
    return (set >> index & 1U) != 0;
}

/* The set must not be empty. */
static inline size_t light_set_first(LightSet set)
{
    size_t index = 0;
    while (!light_set_has(set, index)) {
        index++;
    }
    return index;
}

#endif
