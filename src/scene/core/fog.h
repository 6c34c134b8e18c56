/* Fog, with the same parameters as OpenGL's. */
#ifndef VITRINE_SCENE_CORE_FOG_H
#define VITRINE_SCENE_CORE_FOG_H

#include "base/core/geometry.h"

/* Scene files have only the first. */
typedef enum FogKind { FOG_EXP2, FOG_EXP, FOG_LINEAR } FogKind;

typedef struct Fog {
    float density; /* 0 if there is none, of any kind */
    vec3s color;
    FogKind kind;
    float start, end; /* of linear fog */
} Fog;

/* The share of a colour that it leaves, that far in front of the eye. */
static inline float fog_clearness(const Fog *fog, float depth)
{
    const float thickness = fog->density * fabsf(depth);
    if (fog->density > 0 && fog->kind == FOG_LINEAR) {
        return glm_clamp_zo((fog->end - fabsf(depth)) / (fog->end - fog->start));
    }
    return expf(fog->kind == FOG_EXP ? -thickness : -thickness * thickness);
}

#endif
