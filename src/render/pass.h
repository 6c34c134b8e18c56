/* One pass over a scene's surfaces: which share of the lighting formula it draws, and how. */
#ifndef VITRINE_RENDER_PASS_H
#define VITRINE_RENDER_PASS_H

#include "render/depth_map.h"
#include "scene/light.h"

typedef struct Shadow {
    DepthMap map;
    View view;
    unsigned long pose_version; /* that the map was drawn for; 0 if it never was */
    bool has_casters;
} Shadow;

typedef struct Pass {
    bool uses_shaders;

    /* The first pass draws all that needs no direct light. Later ones add to its pixels. */
    bool is_first;
    LightSet direct;      /* the lights whose diffuse and specular terms are drawn */
    const Shadow *shadow; /* where those are kept out, or NULL */
} Pass;

#endif
