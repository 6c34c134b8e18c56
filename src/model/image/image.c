#include "model/image/image.h"

#include "base/core/array.h"
#include "model/image/resizer.h"

#include <stdlib.h>

Image *image_adopt(uint8_t *pixels, int width, int height)
{
    Image *image = pixels ? malloc(sizeof *image) : NULL;
    if (!image) {
        free(pixels);
        return NULL;
    }
    *image = (Image){.width = width, .height = height, .pixels = pixels};
    return image;
}

Image *image_create(int width, int height)
{
    return image_adopt(array_allocate((size_t)width * (size_t)height, IMAGE_CHANNELS), width,
                       height);
}

void image_flip(Image *image)
{
    const size_t row_bytes = (size_t)image->width * IMAGE_CHANNELS;
    for (int y = 0; y < image->height / 2; y++) {
        uint8_t *low = image_texel(image, 0, y);
        uint8_t *high = image_texel(image, 0, image->height - 1 - y);
        for (size_t i = 0; i < row_bytes; i++) {
            const uint8_t swapped = low[i];
            low[i] = high[i];
            high[i] = swapped;
        }
    }
}

static void copy_nearest(const Image *image, uint8_t *pixels, int width, int height)
{
    for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++, pixels += IMAGE_CHANNELS) {
            memcpy(pixels,
                   image_texel(image, (int)((x + 0.5) * image->width / width),
                               (int)((y + 0.5) * image->height / height)),
                   IMAGE_CHANNELS);
        }
    }
}

uint8_t *image_resized(const Image *image, int width, int height)
{
    uint8_t *pixels = array_allocate((size_t)width * (size_t)height, IMAGE_CHANNELS);
    if (pixels && image->is_sharp && width >= image->width && height >= image->height) {
        copy_nearest(image, pixels, width, height);
    } else if (pixels &&
               !resize_pixels(image->pixels, image->width, image->height, pixels, width, height)) {
        free(pixels);
        return NULL;
    }
    return pixels;
}

static void take_mean(const Image *image, Rect block, uint8_t *mean)
{
    uint64_t sums[IMAGE_CHANNELS] = {0};
    for (int y = block.y; y < block.y + block.height; y++) {
        const uint8_t *texel =
            image->pixels + ((size_t)y * (size_t)image->width + (size_t)block.x) * IMAGE_CHANNELS;
        for (int x = 0; x < block.width; x++, texel += IMAGE_CHANNELS) {
            sums[0] += texel[0];
            sums[1] += texel[1];
            sums[2] += texel[2];
            sums[3] += texel[3];
        }
    }
    const float share = 1 / ((float)block.width * (float)block.height);
    for (size_t c = 0; c < IMAGE_CHANNELS; c++) {
        mean[c] = (uint8_t)((float)sums[c] * share + 0.5F);
    }
}

bool image_reduce(Image *image, int halvings)
{
    if (halvings <= 0) {
        return true;
    }
    const int side = 1 << halvings;
    Image *small = image_create(image_reduced_side(image->width, halvings),
                                image_reduced_side(image->height, halvings));
    if (!small) {
        return false;
    }
    uint8_t *mean = small->pixels;
    for (int y = 0; y < image->height; y += side) {
        for (int x = 0; x < image->width; x += side, mean += IMAGE_CHANNELS) {
            take_mean(
                image,
                (Rect){x, y, int_min(side, image->width - x), int_min(side, image->height - y)},
                mean);
        }
    }
    image_swap_pixels(image, small);
    image_release(small);
    return true;
}

void image_forget(Image *image)
{
    uint8_t *texel = realloc(image->pixels, IMAGE_CHANNELS);
    image->pixels = texel ? texel : image->pixels;
    image->width = image->height = 1;
    free(image->original);
    image->original = NULL;
}

void image_swap_pixels(Image *a, Image *b)
{
    const Image was = *a;
    a->pixels = b->pixels;
    a->width = b->width;
    a->height = b->height;
    b->pixels = was.pixels;
    b->width = was.width;
    b->height = was.height;
}

void image_release(Image *image)
{
    if (image) {
        free(image->original);
        free(image->pixels);
        free(image->path);
        free(image);
    }
}
