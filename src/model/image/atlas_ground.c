#include "model/image/atlas_ground.h"

#include "base/core/random.h"

#include <string.h>

enum { SAMPLES = 1024, FEWEST_ALIKE = SAMPLES / 64, FEWEST_OF_ANY_COLOR = SAMPLES / 10 };

static int compare_texels(const void *left, const void *right)
{
    return memcmp(left, right, IMAGE_CHANNELS);
}

/* Higher for what is more likely a ground; 0 if it is too rare. */
static size_t rank_of(const uint8_t *color, size_t count)
{
    const bool is_blank = (color[0] | color[1] | color[2]) == 0;
    return count < (is_blank ? FEWEST_ALIKE : FEWEST_OF_ANY_COLOR)
               ? 0
               : count + (is_blank ? SAMPLES : 0);
}

bool ground_find(const Image *image, Ground *ground)
{
    uint8_t samples[SAMPLES][IMAGE_CHANNELS];
    Random random = {0};
    for (size_t i = 0; i < SAMPLES; i++) {
        const int x = (int)(random_share(&random) * image->width);
        const uint8_t *texel = image_texel(image, x, (int)(random_share(&random) * image->height));
        const bool is_black = (texel[0] | texel[1] | texel[2]) < 8;
        memcpy(samples[i], texel, IMAGE_CHANNELS);
        memset(samples[i], 0, is_black || texel[IMAGE_ALPHA] == 0 ? 3 : 0);
    }
    qsort(samples, SAMPLES, sizeof *samples, compare_texels);

    size_t best = 0;
    for (size_t first = 0, end = 0; first < SAMPLES; first = end) {
        while (end < SAMPLES && compare_texels(samples[first], samples[end]) == 0) {
            end++;
        }
        if (rank_of(samples[first], end - first) > best) {
            best = rank_of(samples[first], end - first);
            memcpy(ground->color, samples[first], IMAGE_CHANNELS);
            ground->share = (float)(end - first) / SAMPLES;
        }
    }
    return best > 0;
}
