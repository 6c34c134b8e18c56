/* One image made of two, where a material has more maps than the lighting formula has terms. */
#ifndef VITRINE_MODEL_IMAGE_BLEND_H
#define VITRINE_MODEL_IMAGE_BLEND_H

#include "model/image/image.h"

typedef enum Blend {
    BLEND_SHADE, /* the first times the second, at no great size, and solid */
    BLEND_METAL, /* the first, lightened where the second is too bright for anything but metal */

    /* The first is a colour, and the second a finish, as IMAGE_AS_FINISH has it. */
    BLEND_UNMIRRORED, /* the colour that is left to be diffuse */
    BLEND_MIRRORED,   /* the specular colour, at no great size, and solid */
    BLEND_GLOSS,      /* the same for a finish that mirrors no more than a coat does */
} Blend;

/* NULL when memory runs out. */
Image *image_blend(const Image *first, const Image *second, Blend blend);

#endif
