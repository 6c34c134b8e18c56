/* All that is kept for one light's shadows. */
#ifndef VITRINE_RENDER_SHADOW_SHADOW_H
#define VITRINE_RENDER_SHADOW_SHADOW_H

#include "render/shadow/depth_map.h"
#include "render/shadow/shadow_layout.h"
#include "render/shadow/tile_masks.h"

/* Starts zeroed. */
typedef struct Shadow {
    ShadowLayout layout;
    DepthMap map;
    TileMasks masks;
    float nearest_glass; /* as light_depth_range measures it */

    /* What the map was drawn for. */
    unsigned long pose_version;
    float bias;
    uint64_t detail;
} Shadow;

#endif
