#include "teaching/page/depth_readback.h"

#include <stdlib.h>

static int used_width(const ShadowLayout *layout)
{
    return layout->shape == SHAPE_CUBE ? layout->width * 3 / 4 : layout->width;
}

float depth_readback_aspect(const Shadow *shadow)
{
    return (float)used_width(&shadow->layout) / (float)shadow->layout.height;
}

/* A perspective map spends most of its values close to the light, and would look plain white. */
static float share_of_distance(float depth, mat4s projection)
{
    if (projection.m33 != 0) {
        return depth;
    }
    const float near_over_far = (projection.m22 + 1) / (projection.m22 - 1);
    return near_over_far * depth / (1 - depth * (1 - near_over_far));
}

static bool is_in_a_tile(const ShadowLayout *layout, int x, int y)
{
    bool inside = false;
    for (size_t i = 0; i < layout->tile_count; i++) {
        const Rect texels = layout->tiles[i].texels;
        inside |= x >= texels.x && x < texels.x + texels.width && y >= texels.y &&
                  y < texels.y + texels.height;
    }
    return inside;
}

bool depth_readback(const Shadow *shadow, int width, int height, uint8_t *greys)
{
    const ShadowLayout *layout = &shadow->layout;
    float *depths = array_allocate((size_t)layout->width * (size_t)layout->height, sizeof *depths);
    if (!depths) {
        return false;
    }
    glBindTexture(GL_TEXTURE_2D, shadow->map.depth);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, GL_FLOAT, depths);
    for (int row = 0; row < height; row++) {
        for (int column = 0; column < width; column++) {
            const int x = (2 * column + 1) * used_width(layout) / (2 * width);
            const int y = (2 * row + 1) * layout->height / (2 * height);
            const float depth = is_in_a_tile(layout, x, y) ? depths[y * layout->width + x] : 1;
            *greys++ = (uint8_t)(UINT8_MAX * glm_clamp_zo(share_of_distance(
                                                 depth, layout->tiles[0].view.clip_from_eye)) +
                                 0.5F);
        }
    }
    free(depths);
    return true;
}
