#include "model/image/blend.h"

#include <stdlib.h>
#include <string.h>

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

Image *image_blend(const Image *first, const Image *second, Blend blend)
{
    int width = int_max(first->width, second->width);
    int height = int_max(first->height, second->height);
    for (; blend == BLEND_SHADE && int_max(width, height) > LARGEST_SHADED;
         width = (width + 1) / 2) {
        height = (height + 1) / 2;
    }
    Image *result = copy_at(first, width, height);
    Image *other = result ? copy_at(second, width, height) : NULL;
    if (!other) {
        image_release(result);
        return NULL;
    }
    for (size_t i = 0; i < image_texel_count(result) * IMAGE_CHANNELS; i++) {
        const int own = result->pixels[i];
        const int by = other->pixels[i];
        if (i % IMAGE_CHANNELS == IMAGE_ALPHA) {
            result->pixels[i] = (uint8_t)(blend == BLEND_SHADE ? FULL : own);
        } else {
            result->pixels[i] =
                (uint8_t)(blend == BLEND_SHADE ? (own * by + FULL / 2) / FULL
                                               : int_max(own, (by - BRIGHTEST_NON_METAL) * FULL /
                                                                  (FULL - BRIGHTEST_NON_METAL)));
        }
    }
    result->coverage = blend == BLEND_SHADE ? COVERAGE_SOLID : first->coverage;
    result->mean_alpha = blend == BLEND_SHADE ? 1 : first->mean_alpha;
    result->magnifying = first->magnifying;
    image_release(other);
    return result;
}
