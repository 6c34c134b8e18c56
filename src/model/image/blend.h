/* One image made of two, where a material has more maps than the lighting formula has terms. */
#ifndef VITRINE_MODEL_IMAGE_BLEND_H
#define VITRINE_MODEL_IMAGE_BLEND_H

#include "model/image/image.h"

typedef enum Blend {
    BLEND_SHADE, /* the first times the second, at no great size, and solid */
    BLEND_METAL, /* the first, lightened where the second is too bright for anything but metal */
} Blend;

/* NULL when memory runs out. */
Image *image_blend(const Image *first, const Image *second, Blend blend);

#endif
