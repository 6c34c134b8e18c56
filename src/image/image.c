#include "image/image.h"

#include "base/array.h"
#include "image/resizer.h"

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

void image_release(Image *image)
{
    if (image) {
        free(image->pixels);
        free(image->path);
        free(image);
    }
}
