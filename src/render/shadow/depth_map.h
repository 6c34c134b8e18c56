/* A depth texture, set up for ARB_shadow's comparison, and the two ways of drawing into it. Beside
 * it may be a colour texture: the tint that glass gives the light on its way to each texel's
 * surface. */
#ifndef VITRINE_RENDER_SHADOW_DEPTH_MAP_H
#define VITRINE_RENDER_SHADOW_DEPTH_MAP_H

#include "render/gpu/gl.h"
#include "render/gpu/plan.h"
#include "scene/core/view.h"

/* Starts zeroed. */
typedef struct DepthMap {
    GLuint depth;
    GLuint tint;        /* or 0 */
    GLuint framebuffer; /* 0 where the textures have to be copied from the back buffer */
    int width, height;
} DepthMap;

/* Draws the casters that `view` takes in. The matrices have been loaded. */
typedef void (*CasterDrawer)(void *context, View view);

typedef struct DepthJob {
    View view;
    Rect tile;    /* where that view goes in the map */
    Rect stale;   /* the part of it to draw, from the tile's corner */
    Rect scratch; /* of the back buffer, used piece by piece if there is no framebuffer object */
    CasterDrawer draw;
    void *context;
} DepthJob;

/* False, with the map released, if the card has no room for it. */
bool depth_map_create(DepthMap *map, int width, int height, bool tinted, const Plan *plan);

void depth_map_fill(const DepthMap *map, const DepthJob *job);
void depth_map_release(DepthMap *map);

#endif
