/* A photograph is an image of four million pixels or more, which is mostly far more than a picture
 * can show. Its Image holds a reduced copy, and its Original tells how to decode a sharper one. */
#ifndef VITRINE_MODEL_IMAGE_PHOTO_H
#define VITRINE_MODEL_IMAGE_PHOTO_H

#include "base/core/bytes.h"
#include "model/image/image_recipe.h"

#include <stdatomic.h>

typedef struct Original {
    int width, height;
    ImageRecipe recipe;
    bool is_jpeg;
    bool is_blank;      /* the copy is one plain texel, since nothing has been decoded yet */
    size_t packed_size; /* 0 if the file is at the image's path */
    char packed[];
} Original;

typedef struct PhotoOptions {
    bool keeps_file;    /* it is not to be had at a path */
    bool checks_sums;   /* of a file that is left undecoded */
    bool shares_memory; /* with other threads, so it fails rather than decode a huge image */
} PhotoOptions;

/* image_decode and image_apply_recipe. A photograph is reduced, or left blank if its header tells
 * all that there is to know until it is drawn. */
Image *photo_open(Bytes file, const char *path, ImageRecipe recipe, PhotoOptions options,
                  const char **why);

/* A new copy, with its sides halved that many times. */
Image *photo_decode(Bytes file, const char *path, const Original *original, int halvings,
                    const atomic_bool *cancelled, const char **why);

/* The fewest halvings that leave no side longer than that. */
int photo_halvings_to(const Original *original, int side);

/* Roughly what photo_decode takes while it runs. */
double photo_decoding_bytes(const Original *original, int halvings);

/* Of the copy that is made before the picture is known, and of the one that stays in memory. */
enum { PHOTO_FIRST_SIDE = 2048, PHOTO_KEPT_SIDE = 256 };

static inline int image_full_width(const Image *image)
{
    return image->original ? image->original->width : image->width;
}

static inline int image_full_height(const Image *image)
{
    return image->original ? image->original->height : image->height;
}

#endif
