/* How the lighting formula is shared out among passes over the same surfaces. No GL here. */
#ifndef VITRINE_RENDER_PIPELINES_LIGHTING_PASSES_H
#define VITRINE_RENDER_PIPELINES_LIGHTING_PASSES_H

#include "render/gpu/plan.h"
#include "scene/core/light.h"

typedef struct Pass {
    bool uses_shaders;

    /* The first pass draws all that needs no light of its own. Later ones add to its pixels. */
    bool is_first;
    LightSet ambient;  /* the lights whose ambient term it draws */
    LightSet direct;   /* those whose diffuse and specular terms it draws */
    LightSet shadowed; /* those of them that are compared with their depth maps */

    /* The fixed pipeline, and a short shader, cannot choose among a depth map's tiles. */
    bool is_for_one_tile;
    size_t tile;

    bool shows_mask; /* it draws the comparison's answer in place of the light */
} Pass;

/* Only the first layer of the first pass puts a colour of its own in a pixel. */
static inline bool pass_adds(const Pass *pass, int layer)
{
    return !pass->is_first || layer > 0;
}

/* A first pass; and for each light, one for its ambient term and one for each of six tiles. */
enum { MOST_PASSES = 1 + MOST_LIGHTS * 7 };

typedef struct PassList {
    Pass items[MOST_PASSES];
    size_t count;
    size_t dim_count; /* these come first; each of the rest adds shadowed lights */
} PassList;

typedef struct PassRequest {
    bool uses_shaders;
    bool compares_within; /* shadows go in the lighting pass, where shaders can, not in their own */
    bool parts_lights;    /* each shadowed light has its own pass, even where a shader has room */
    LightSet lights, with_ambient, shadowed;
    size_t tile_counts[MOST_LIGHTS];
} PassRequest;

/* Every term of every light is in exactly one pass, or one for each tile. */
PassList pass_list_of(const PassRequest *request, const Plan *plan);

#endif
