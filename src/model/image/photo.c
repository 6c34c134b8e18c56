#include "model/image/photo.h"

#include "model/image/decoder.h"
#include "model/image/image_decode.h"
#include "model/image/jpeg_check.h"
#include "model/image/jpeg_decoder.h"
#include "model/image/mosaic.h"
#include "model/image/png_check.h"
#include "model/image/stb_decoder.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { FEWEST_PIXELS = 4000000, MOST_PIXELS_SHARED = 4096 * 4096 };

int photo_halvings_to(const Original *original, int side)
{
    int halvings = 0;
    while (image_reduced_side(int_max(original->width, original->height), halvings) > side) {
        halvings++;
    }
    return halvings;
}

static double pixels_in(const Original *original, int halvings)
{
    return (double)image_reduced_side(original->width, halvings) *
           image_reduced_side(original->height, halvings);
}

double photo_decoding_bytes(const Original *original, int halvings)
{
    const bool is_direct = original->is_jpeg && jpeg_decoder_is_present();
    return 2 * IMAGE_CHANNELS * pixels_in(original, is_direct ? halvings : 0);
}

static Image *reduced(Image *image, int halvings, const char **why)
{
    return image_reduce(image, halvings) ? image : decoder_fail(image, "out of memory", why);
}

Image *photo_decode(Bytes file, const char *path, const Original *original, int halvings,
                    const atomic_bool *cancelled, const char **why)
{
    int done = int_min(halvings, JPEG_MOST_HALVINGS);
    Image *image = original->is_jpeg ? jpeg_decode_reduced(file, done, cancelled) : NULL;
    if (!image) {
        done = 0;
        *why = "it was cancelled";
        image = *cancelled ? NULL : image_decode(file, path, why);
    }
    if (!image) {
        return NULL;
    }
    if (image->width != image_reduced_side(original->width, done) ||
        image->height != image_reduced_side(original->height, done)) {
        return decoder_fail(image, "it has changed since the model was opened", why);
    }
    image_apply_recipe(image, original->recipe);
    return reduced(image, halvings - done, why);
}

/* It leaves a surface as it would be without the map. */
static Image *create_blank(ImageUse use)
{
    const bool is_normals = use == IMAGE_AS_BUMP || use == IMAGE_AS_NORMALS;
    Image *image = image_create(1, 1);
    if (image) {
        memcpy(image->pixels, is_normals ? "\x80\x80\xFF\xFF" : "\xFF\xFF\xFF\xFF", IMAGE_CHANNELS);
        image->mean_alpha = 1;
    }
    return image;
}

static Image *with_original(Image *image, const Original *original, Bytes file, bool keeps_file,
                            const char **why)
{
    const size_t size = keeps_file ? file.size : 0;
    Original *copy = image ? malloc(sizeof *copy + size + 1) : NULL;
    if (!copy) {
        return decoder_fail(image, image ? "out of memory" : *why, why);
    }
    memcpy(copy, original, sizeof *copy);
    copy->packed_size = size;
    memcpy(copy->packed, file.data, size);
    copy->packed[size] = '\0';
    image->original = copy;
    return image;
}

/* A tile is joined with others at once, and for good, so it is decoded at its share of the whole.
 */
static int first_halvings(const Original *original)
{
    int halvings = 0;
    while (original->recipe.tiles * pixels_in(original, halvings) > MOSAIC_MOST_TEXELS) {
        halvings++;
    }
    return original->recipe.tiles > 0 ? halvings : photo_halvings_to(original, PHOTO_FIRST_SIDE);
}

Image *photo_open(Bytes file, const char *path, ImageRecipe recipe, PhotoOptions options,
                  const char **why)
{
    static const atomic_bool NEVER = false;
    Original original = {.recipe = recipe};
    const bool is_known = stb_read_size(file, &original.width, &original.height) &&
                          decoder_allows(original.width, original.height, why) &&
                          pixels_in(&original, 0) >= FEWEST_PIXELS;
    original.is_jpeg = is_known && memcmp(file.data, "\xFF\xD8\xFF", 3) == 0 && jpeg_is_whole(file);
    original.is_blank = is_known && recipe.use != IMAGE_AS_OPACITY &&
                        recipe.use != IMAGE_AS_CUT_OUT && recipe.tiles == 0 &&
                        (original.is_jpeg || png_is_whole_and_opaque(file, options.checks_sums));
    *why = "out of memory";
    if (original.is_blank) {
        return with_original(create_blank(recipe.use), &original, file, options.keeps_file, why);
    }
    if (is_known && options.shares_memory &&
        photo_decoding_bytes(&original, first_halvings(&original)) >
            2.0 * IMAGE_CHANNELS * MOST_PIXELS_SHARED) {
        return NULL;
    }
    Image *image = NULL;
    if (original.is_jpeg) {
        image = photo_decode(file, path, &original, first_halvings(&original), &NEVER, why);
    } else if ((image = image_decode(file, path, why))) {
        image_apply_recipe(image, recipe);
        original.width = image->width;
        original.height = image->height;
        if (pixels_in(&original, 0) < FEWEST_PIXELS) {
            return image;
        }
        image = reduced(image, first_halvings(&original), why);
    }
    return recipe.tiles > 0 ? image
                            : with_original(image, &original, file, options.keeps_file, why);
}
