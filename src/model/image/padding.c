#include "model/image/padding.h"

#include "base/core/array.h"

#include <stdlib.h>

enum { MOST_LEVELS = 17 };

typedef struct Level {
    int width, height;
    uint8_t *pixels;
    const bool *is_kept;
} Level;

static size_t index_in(const Level *level, int x, int y)
{
    return (size_t)y * (size_t)level->width + (size_t)x;
}

static bool mean_of_four(const Level *fine, int x, int y, uint8_t *mean)
{
    unsigned sums[IMAGE_CHANNELS] = {0};
    unsigned count = 0;
    for (int i = 0; i < 4; i++) {
        const size_t at = index_in(fine, int_min(x + i % 2, fine->width - 1),
                                   int_min(y + i / 2, fine->height - 1));
        for (size_t c = 0; fine->is_kept[at] && c < IMAGE_CHANNELS; c++) {
            sums[c] += fine->pixels[at * IMAGE_CHANNELS + c];
        }
        count += fine->is_kept[at];
    }
    const float share = count > 0 ? 1 / (float)count : 0;
    for (size_t c = 0; c < IMAGE_CHANNELS; c++) {
        mean[c] = (uint8_t)((float)sums[c] * share + 0.5F);
    }
    return count > 0;
}

/* Its flags follow its pixels in one block, which is NULL when memory runs out. */
static Level halved(const Level *fine)
{
    Level level = {.width = (fine->width + 1) / 2, .height = (fine->height + 1) / 2};
    const size_t count = index_in(&level, 0, level.height);
    level.pixels = array_allocate(count, IMAGE_CHANNELS + sizeof(bool));
    bool *is_kept = level.pixels ? (bool *)(level.pixels + count * IMAGE_CHANNELS) : NULL;
    for (int y = 0; is_kept && y < level.height; y++) {
        for (int x = 0; x < level.width; x++) {
            const size_t at = index_in(&level, x, y);
            is_kept[at] = mean_of_four(fine, 2 * x, 2 * y, level.pixels + at * IMAGE_CHANNELS);
        }
    }
    level.is_kept = is_kept;
    return level;
}

static void fill_from(const Level *coarse, const Level *fine)
{
    for (int y = 0; y < fine->height; y++) {
        for (int x = 0; x < fine->width; x++) {
            const size_t at = index_in(fine, x, y);
            if (!fine->is_kept[at]) {
                memcpy(fine->pixels + at * IMAGE_CHANNELS,
                       coarse->pixels + index_in(coarse, x / 2, y / 2) * IMAGE_CHANNELS,
                       IMAGE_CHANNELS);
            }
        }
    }
}

bool image_pad(Image *image, const bool *is_kept)
{
    Level levels[MOST_LEVELS] = {{image->width, image->height, image->pixels, is_kept}};
    size_t top = 0;
    for (; levels[top].is_kept && int_max(levels[top].width, levels[top].height) > 1; top++) {
        levels[top + 1] = halved(&levels[top]);
    }
    const bool is_whole = levels[top].is_kept != NULL;
    for (; top > 0; top--) {
        if (is_whole) {
            fill_from(&levels[top], &levels[top - 1]);
        }
        free(levels[top].pixels);
    }
    return is_whole;
}
