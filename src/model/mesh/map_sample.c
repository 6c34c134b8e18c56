#include "model/mesh/map_sample.h"

#include "base/core/rect.h"

static int wrapped(float index, int size, Wrap wrap)
{
    const float period = (float)(wrap == WRAP_MIRROR ? 2 * size : size);
    int within = (int)(wrap == WRAP_CLAMP ? glm_clamp(index, 0, period)
                                          : index - period * floorf(index / period));
    within = wrap == WRAP_MIRROR && within >= size ? 2 * size - 1 - within : within;
    return int_max(0, int_min(within, size - 1));
}

/* One texel of a mipmap level that is `columns` by `rows`: the mean of the block that it covers. */
static vec4s level_texel(const Image *image, int columns, int rows, int column, int row)
{
    vec4s sum = glms_vec4_zero();
    float count = 0;
    for (int y = row * image->height / rows; y < (row + 1) * image->height / rows; y++) {
        for (int x = column * image->width / columns; x < (column + 1) * image->width / columns;
             x++) {
            const uint8_t *texel = image_texel(image, x, y);
            sum = glms_vec4_add(sum, (vec4s){{texel[0], texel[1], texel[2], texel[3]}});
            count += UINT8_MAX;
        }
    }
    return glms_vec4_divs(sum, count);
}

static vec4s nearest(const Map *map, vec2s at)
{
    const Image *image = map->image;
    const uint8_t *texel =
        image_texel(image, wrapped(floorf(at.x * (float)image->width), image->width, map->wraps[0]),
                    wrapped(floorf(at.y * (float)image->height), image->height, map->wraps[1]));
    return glms_vec4_divs((vec4s){{texel[0], texel[1], texel[2], texel[3]}}, UINT8_MAX);
}

static vec4s bilinear(const Map *map, int level, vec2s at)
{
    const int columns = int_max(map->image->width >> level, 1);
    const int rows = int_max(map->image->height >> level, 1);
    const float x = at.x * (float)columns - 0.5F;
    const float y = at.y * (float)rows - 0.5F;
    vec4s sum = glms_vec4_zero();
    for (int corner = 0; corner < 4; corner++) {
        const float column = floorf(x) + (float)(corner & 1);
        const float row = floorf(y) + (float)(corner >> 1);
        const vec4s texel =
            level_texel(map->image, columns, rows, wrapped(column, columns, map->wraps[0]),
                        wrapped(row, rows, map->wraps[1]));
        sum = glms_vec4_muladds(texel, (1 - fabsf(x - column)) * (1 - fabsf(y - row)), sum);
    }
    return sum;
}

vec4s map_sample(const Map *map, Footprint footprint)
{
    enum { LAST_LEVEL = 15 };
    const vec2s at = glms_vec2_muladd(footprint.at, map->scale, map->offset);
    if (!map->image || !(glms_vec2_norm(at) < 1e6F)) {
        return glms_vec4_one();
    }
    const vec2s texels =
        glms_vec2_mul(map->scale, (vec2s){{(float)map->image->width, (float)map->image->height}});
    const float step = fmaxf(glms_vec2_norm(glms_vec2_mul(footprint.across, texels)),
                             glms_vec2_norm(glms_vec2_mul(footprint.up, texels)));
    if (map->image->is_sharp && step <= 1) {
        return nearest(map, at);
    }
    const float level = fminf(log2f(fmaxf(step, 1)), LAST_LEVEL);
    return glms_vec4_lerp(bilinear(map, (int)level, at), bilinear(map, (int)ceilf(level), at),
                          level - floorf(level));
}
