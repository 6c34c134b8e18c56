/* A photographer's studio for shiny things to mirror, as a sphere map. */
#ifndef VITRINE_MODEL_IMAGE_STUDIO_MAP_H
#define VITRINE_MODEL_IMAGE_STUDIO_MAP_H

#include "base/core/geometry.h"
#include "model/image/image.h"

/* A surface may mirror the studio twice over: as metal, and in a clear coat. All are from 0 to 1.
 */
typedef struct Mirroring {
    vec3s metal; /* how much of each colour */
    float metal_roughness;
    float coat; /* 1 is as much as glass, which is little but at the rim and of the lamps */
    float coat_roughness;
} Mirroring;

/* What a ball of that surface would show. NULL when memory runs out. */
Image *studio_map_create(Mirroring mirroring);

/* The mean brightness of the studio, for a card that has no texture unit left to look it up. */
#define STUDIO_MAP_MEAN 0.6F

#endif
