/* Turns an image as it was saved into the texture that one kind of map needs. */
#ifndef VITRINE_MODEL_IMAGE_IMAGE_RECIPE_H
#define VITRINE_MODEL_IMAGE_IMAGE_RECIPE_H

#include "model/image/image.h"

typedef enum ImageUse {
    IMAGE_AS_DIFFUSE, /* colour, and alpha if it has any */
    IMAGE_AS_COLOR,   /* colour alone */
    IMAGE_AS_OPACITY, /* white, with the opacity in alpha */
    IMAGE_AS_BUMP,    /* a normal map; a height map is turned into one */
    IMAGE_AS_NORMALS, /* a normal map, whatever it looks like */
    IMAGE_AS_LAYER,   /* all four channels as they are */
    IMAGE_AS_DECAL,   /* colour, laid by its alpha over white */

    /* These give `base` and `gain` meanings of their own. */
    IMAGE_AS_CUT_OUT, /* colour, with holes where alpha is below `base` */
    IMAGE_AS_FINISH,  /* metalness in red and roughness in green, from blue times `base` and green
                         times `gain` */
    IMAGE_AS_GLOSSY_FINISH, /* the same, from a specular colour times `base` and gloss in alpha
                               times `gain` */
    IMAGE_AS_OCCLUSION,     /* grey, from the share of light in red; `gain` is how much it counts */
} ImageUse;

typedef struct ImageRecipe {
    ImageUse use;
    char channel;     /* MTL's -imfchan: r, g, b, m (alpha) or l (luminance); 0 to decide here */
    float base, gain; /* MTL's -mm: each value becomes base + gain * value */
    Magnifying magnifying;
    int tiles; /* how many images it is to be joined with, itself included; or 0 */
} ImageRecipe;

static inline ImageRecipe image_recipe_plain(ImageUse use)
{
    return (ImageRecipe){.use = use, .gain = 1};
}

/* Sets the coverage and the mean alpha from the pixels. */
void image_measure_alpha(Image *image);

/* Rewrites the pixels and sets the coverage. */
void image_apply_recipe(Image *image, ImageRecipe recipe);

#endif
