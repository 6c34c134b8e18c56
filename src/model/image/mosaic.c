#include "model/image/mosaic.h"

#include "model/image/image_recipe.h"

#include <stdlib.h>
#include <string.h>

enum { LARGEST_SIDE = 16384 };

static void fill_with_mean(Image *mosaic, const Image *tile)
{
    uint64_t sums[IMAGE_CHANNELS] = {0};
    uint8_t mean[IMAGE_CHANNELS];
    for (size_t i = 0; i < image_texel_count(tile) * IMAGE_CHANNELS; i++) {
        sums[i % IMAGE_CHANNELS] += tile->pixels[i];
    }
    for (size_t c = 0; c < IMAGE_CHANNELS; c++) {
        mean[c] = (uint8_t)((double)sums[c] / (double)image_texel_count(tile));
    }
    /* Half clear would make glass of the whole. */
    mean[IMAGE_ALPHA] = UINT8_MAX;
    for (size_t i = 0; i < image_texel_count(mosaic); i++) {
        memcpy(mosaic->pixels + i * IMAGE_CHANNELS, mean, sizeof mean);
    }
}

static bool place(Image *mosaic, const Image *tile, Rect to)
{
    const bool fits = tile->width == to.width && tile->height == to.height;
    uint8_t *resized = fits ? NULL : image_resized(tile, to.width, to.height);
    const uint8_t *pixels = fits ? tile->pixels : resized;
    const size_t row_bytes = (size_t)to.width * IMAGE_CHANNELS;
    for (int y = 0; pixels && y < to.height; y++) {
        memcpy(image_texel(mosaic, to.x, to.y + y), pixels + (size_t)y * row_bytes, row_bytes);
    }
    const bool is_placed = pixels != NULL;
    free(resized);
    return is_placed;
}

Image *mosaic_join(const MosaicTile *tiles, size_t count)
{
    Rect span = {0};
    int width = 1;
    int height = 1;
    for (size_t i = 0; i < count; i++) {
        span = rect_union(span, (Rect){tiles[i].column, tiles[i].row, 1, 1});
        width = int_max(width, tiles[i].image->width);
        height = int_max(height, tiles[i].image->height);
    }
    while (int_max(width * span.width, height * span.height) > LARGEST_SIDE ||
           width * span.width * height * span.height > MOSAIC_MOST_TEXELS) {
        width = (width + 1) / 2;
        height = (height + 1) / 2;
    }

    Image *mosaic = image_create(width * span.width, height * span.height);
    if (!mosaic) {
        return NULL;
    }
    if (count < (size_t)span.width * (size_t)span.height) {
        fill_with_mean(mosaic, tiles[0].image);
    }
    for (size_t i = 0; i < count; i++) {
        const Rect to = {(tiles[i].column - span.x) * width, (tiles[i].row - span.y) * height,
                         width, height};
        if (!place(mosaic, tiles[i].image, to)) {
            image_release(mosaic);
            return NULL;
        }
    }
    mosaic->tiles = span;
    image_measure_alpha(mosaic);
    return mosaic;
}
