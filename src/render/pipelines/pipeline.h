/* The two ways of lighting a surface: fixed_pipeline.c and shader_pipeline.c. Both are laid out
 * alike, to be read side by side:
 *
 *     choose_layer    what this drawing of the surface is to show
 *     bind_material   its colours and maps
 *     bind_shadows    the depth comparison
 *     prepare, leave  the interface below
 *
 * Mostly a surface has one layer in a pass. The fixed pipeline needs another for each term with a
 * map of its own, and a short shader another for the highlight. */
#ifndef VITRINE_RENDER_PIPELINES_PIPELINE_H
#define VITRINE_RENDER_PIPELINES_PIPELINE_H

#include "render/pipelines/shading.h"

typedef struct Pipeline {
    /* Sets GL up to draw one layer of the surface in the current pass. False if there is no such
     * layer. */
    bool (*prepare)(Shading *shading, const Surface *surface, int layer);
    /* Turns off all that `prepare` turns on. */
    void (*leave)(Shading *shading);
} Pipeline;

#endif
