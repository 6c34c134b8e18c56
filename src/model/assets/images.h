/* The images of a model or scene, from wherever they are. Each is owned by the assets. */
#ifndef VITRINE_MODEL_ASSETS_IMAGES_H
#define VITRINE_MODEL_ASSETS_IMAGES_H

#include "model/assets/assets.h"
#include "model/image/blend.h"
#include "model/image/studio_map.h"

/* The image in the file at `path`, prepared by `recipe`. If there is none to be had, this warns at
 * `place`, once a file, and returns NULL. */
const Image *assets_image(Assets *assets, const char *path, ImageRecipe recipe, Place place,
                          Report *report);

/* The same for the image that `place`'s file calls `name`, which has first to be found. */
const Image *assets_find_image(Assets *assets, Span name, ImageRecipe recipe, Place place,
                               Report *report);

/* The same for an image that is inside `place`'s file, where it has that number. */
const Image *assets_embedded_image(Assets *assets, Span file, size_t number, ImageRecipe recipe,
                                   Place place, Report *report);

/* These are NULL when memory runs out. The first is one texel. */
const Image *assets_white_image(Assets *assets);
const Image *assets_studio_map(Assets *assets, Mirroring mirroring);
const Image *assets_blend_images(Assets *assets, const Image *first, const Image *second,
                                 Blend blend);

/* Images that may be asked for can be ordered, and then decoded on all cores at once. Nothing is
 * reported: what fails is tried again by assets_image. */
void assets_order_image(Assets *assets, const char *path, ImageRecipe recipe);
void assets_fill_orders(Assets *assets, const Report *report);

/* A new copy of a photograph, as photo_decode makes them. Any thread may call it. */
Image *assets_decode_photo(const Image *photo, int halvings, const atomic_bool *cancelled,
                           const char **why);

/* Gives pixels to the image, if it is a photograph that is still blank. One that cannot be decoded
 * stays so. */
void assets_develop(Assets *assets, const Image *image);

#endif
