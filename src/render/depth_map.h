/* A depth texture, set up for ARB_shadow's comparison, and the two ways of drawing into it. */
#ifndef VITRINE_RENDER_DEPTH_MAP_H
#define VITRINE_RENDER_DEPTH_MAP_H

#include "render/capabilities.h"
#include "render/gl.h"
#include "scene/view.h"

/* Starts zeroed. */
typedef struct DepthMap {
    GLuint texture;
    GLuint framebuffer; /* 0 where depth has to be copied from the back buffer */
    int size;
} DepthMap;

/* Makes the texture `size` texels a side, if it is not already. */
void depth_map_prepare(DepthMap *map, int size, const Capabilities *capabilities);

/* Fills the map with what `draw` draws from `view`. With no framebuffer object this goes through
 * `scratch`, a part of the back buffer, in as many tiles as it takes. */
void depth_map_fill(const DepthMap *map, View view, Rect scratch, void (*draw)(void *context),
                    void *context);

void depth_map_release(DepthMap *map);

#endif
