/* The blank colour that an atlas's charts may lie on. */
#ifndef VITRINE_MODEL_IMAGE_ATLAS_GROUND_H
#define VITRINE_MODEL_IMAGE_ATLAS_GROUND_H

#include "model/image/image.h"

#include <stdlib.h>

typedef struct Ground {
    uint8_t color[IMAGE_CHANNELS];
    float share; /* of the image */
} Ground;

/* Clear or black if the image has enough of either, and else its commonest colour, from a sample.
 * False if no colour is common. */
bool ground_find(const Image *image, Ground *ground);

/* The largest difference in any channel that can be seen. */
static inline int ground_distance(Ground ground, const uint8_t *texel)
{
    int distance = abs(texel[IMAGE_ALPHA] - ground.color[IMAGE_ALPHA]);
    for (int c = 0; c < 3 && ground.color[IMAGE_ALPHA] > 0; c++) {
        distance = int_max(distance, abs(texel[c] - ground.color[c]));
    }
    return distance;
}

#endif
