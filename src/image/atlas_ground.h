/* The blank colour that an atlas's charts may lie on. */
#ifndef VITRINE_IMAGE_ATLAS_GROUND_H
#define VITRINE_IMAGE_ATLAS_GROUND_H

#include "image/image.h"

#include <stdlib.h>

typedef struct Ground {
    uint8_t color[IMAGE_CHANNELS];
    float share; /* of the image */
} Ground;

/* Clear or black if the image has enough of either, and else its commonest colour, from a sample.
 * False if no colour is common. */
bool ground_find(const Image *image, Ground *ground);

/* With room for what JPEG does to a flat colour. */
static inline bool ground_has(Ground ground, const uint8_t *texel)
{
    enum { TOLERANCE = 20 };
    if (abs(texel[IMAGE_ALPHA] - ground.color[IMAGE_ALPHA]) > TOLERANCE) {
        return false;
    }
    return ground.color[IMAGE_ALPHA] == 0 || (abs(texel[0] - ground.color[0]) <= TOLERANCE &&
                                              abs(texel[1] - ground.color[1]) <= TOLERANCE &&
                                              abs(texel[2] - ground.color[2]) <= TOLERANCE);
}

#endif
