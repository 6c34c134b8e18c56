#include "model/image/blend.h"

#include <stdlib.h>
#include <string.h>

#include "model/image/finish.h"

enum { FULL = 255, LARGEST_SHADED = 1024, BRIGHTEST_NON_METAL = 80 };

/* NULL when memory runs out. */
static Image *copy_at(const Image *image, int width, int height)
{
    int halvings = 0;
    while (image->width >> (halvings + 1) >= width && image->height >> (halvings + 1) >= height) {
        halvings++;
    }
    Image *copy = image_create(image->width, image->height);
    if (copy) {
        memcpy(copy->pixels, image->pixels, image_texel_count(image) * IMAGE_CHANNELS);
    }
    if (copy && image_reduce(copy, halvings) && copy->width == width && copy->height == height) {
        return copy;
    }
    Image *resized = copy ? image_adopt(image_resized(copy, width, height), width, height) : NULL;
    image_release(copy);
    return resized;
}

/* A texel comes to `own * scale + lift`, in 256ths; by a finish's metalness and roughness. */
typedef struct Weights {
    uint16_t scale[FULL + 1][FULL + 1], lift[FULL + 1][FULL + 1];
} Weights;

static void weigh_finishes(Blend blend, Weights *weights)
{
    /* Beside metal, the rest mirrors the same bright studio, and so has to take less of it. */
    static const float BESIDE_METAL = 0.3F;
    for (int m = 0; m <= FULL; m++) {
        for (int r = 0; r <= FULL; r++) {
            const Finish finish = {(float)m / FULL, (float)r / FULL};
            const float mirrored = finish_mirrored_share(finish);
            const float plain = finish_plain_highlight(finish);
            const float scale = blend == BLEND_UNMIRRORED ? 1 - mirrored
                                : blend == BLEND_MIRRORED ? mirrored
                                                          : finish_metal_highlight(finish);
            const float lift = blend == BLEND_UNMIRRORED ? 0
                               : blend == BLEND_MIRRORED ? BESIDE_METAL * plain
                                                         : plain;
            weights->scale[m][r] = (uint16_t)(256 * scale + 0.5F);
            weights->lift[m][r] = (uint16_t)(256 * FULL * lift + 128);
        }
    }
}

static bool apply_finish(Image *image, const Image *finish, Blend blend)
{
    Weights *weights = malloc(sizeof *weights);
    if (!weights) {
        return false;
    }
    weigh_finishes(blend, weights);
    for (size_t i = 0; i < image_texel_count(image) * IMAGE_CHANNELS; i += IMAGE_CHANNELS) {
        const int scale = weights->scale[finish->pixels[i]][finish->pixels[i + 1]];
        const int lift = weights->lift[finish->pixels[i]][finish->pixels[i + 1]];
        for (size_t c = 0; c < 3; c++) {
            image->pixels[i + c] =
                (uint8_t)int_min((image->pixels[i + c] * scale + lift) >> 8, FULL);
        }
    }
    free(weights);
    return true;
}

static bool apply(Image *image, const Image *other, Blend blend)
{
    if (blend != BLEND_SHADE && blend != BLEND_METAL) {
        return apply_finish(image, other, blend);
    }
    for (size_t i = 0; i < image_texel_count(image) * IMAGE_CHANNELS; i += IMAGE_CHANNELS) {
        for (size_t c = i; c < i + 3; c++) {
            const int own = image->pixels[c];
            const int by = other->pixels[c];
            const int as_metal = (by - BRIGHTEST_NON_METAL) * FULL / (FULL - BRIGHTEST_NON_METAL);
            image->pixels[c] = (uint8_t)(blend == BLEND_SHADE ? (own * by + FULL / 2) / FULL
                                                              : int_max(own, as_metal));
        }
    }
    return true;
}

Image *image_blend(const Image *first, const Image *second, Blend blend)
{
    const bool stands_for_first = blend == BLEND_METAL || blend == BLEND_UNMIRRORED;
    int width = int_max(first->width, second->width);
    int height = int_max(first->height, second->height);
    for (; !stands_for_first && int_max(width, height) > LARGEST_SHADED; width = (width + 1) / 2) {
        height = (height + 1) / 2;
    }
    Image *result = copy_at(first, width, height);
    const bool fits = second->width == width && second->height == height;
    Image *resized = result && !fits ? copy_at(second, width, height) : NULL;
    const bool is_blended =
        result && (fits || resized) && apply(result, fits ? second : resized, blend);
    image_release(resized);
    if (!is_blended) {
        image_release(result);
        return NULL;
    }
    for (size_t i = 0; !stands_for_first && i < image_texel_count(result); i++) {
        result->pixels[i * IMAGE_CHANNELS + IMAGE_ALPHA] = FULL;
    }
    result->coverage = stands_for_first ? first->coverage : COVERAGE_SOLID;
    result->mean_alpha = stands_for_first ? first->mean_alpha : 1;
    result->magnifying = image_texel_count(first) > 1 ? first->magnifying : second->magnifying;
    return result;
}
