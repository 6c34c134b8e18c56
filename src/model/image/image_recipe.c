#include "model/image/image_recipe.h"

#include "base/core/color.h"
#include "base/core/geometry.h"
#include "model/image/finish.h"

#include <math.h>
#include <string.h>

enum { CLEAR_BELOW = 8, SOLID_ABOVE = 247, GENTLE_STEP = 12, FULL = 255 };

/* From black to white, a height map rises by this share of its own width. */
static const float BUMP_HEIGHT = 0.02F;

static uint8_t to_byte(float unit_value)
{
    return (uint8_t)(glm_clamp_zo(unit_value) * FULL + 0.5F);
}

static uint8_t channel_value(const uint8_t *texel, char channel)
{
    static const char ORDER[] = "rgbm";
    const char *named = channel ? strchr(ORDER, channel) : NULL;
    return named ? texel[named - ORDER]
                 : (uint8_t)((77 * texel[0] + 150 * texel[1] + 29 * texel[2]) >> 8);
}

/* A cut-out is partly clear only along its outline, where alpha changes fast. */
static Coverage measure_coverage(Image *image)
{
    uint64_t alpha_sum = 0;
    size_t clear = 0;
    size_t partial = 0;
    size_t gently_partial = 0;
    const uint8_t *texel = image->pixels;
    for (int y = 0; y < image->height; y++) {
        for (int x = 0; x < image->width; x++, texel += IMAGE_CHANNELS) {
            const int alpha = texel[IMAGE_ALPHA];
            alpha_sum += (uint64_t)alpha;
            if (alpha < CLEAR_BELOW) {
                clear++;
            } else if (alpha <= SOLID_ABOVE) {
                partial++;
                gently_partial +=
                    abs(alpha - image_texel(image, x + 1, y)[IMAGE_ALPHA]) < GENTLE_STEP &&
                    abs(alpha - image_texel(image, x, y + 1)[IMAGE_ALPHA]) < GENTLE_STEP;
            }
        }
    }
    image->mean_alpha = (float)alpha_sum / (float)image_texel_count(image) / FULL;
    const size_t visible = image_texel_count(image) - clear;
    if (visible == 0) {
        return COVERAGE_NONE;
    }
    if (clear == 0) {
        return partial > visible / 100 ? COVERAGE_SMOOTH : COVERAGE_SOLID;
    }
    const bool smooth = gently_partial > visible / 10 || partial > visible - visible / 3 - 1;
    return smooth ? COVERAGE_SMOOTH : COVERAGE_CUT_OUT;
}

void image_measure_alpha(Image *image)
{
    image->coverage = measure_coverage(image);
}

static void make_solid(Image *image)
{
    for (size_t i = 0; i < image_texel_count(image); i++) {
        image->pixels[i * IMAGE_CHANNELS + IMAGE_ALPHA] = FULL;
    }
    image->coverage = COVERAGE_SOLID;
}

/* Filtering mixes in the colour of clear texels, often black, which would draw a dark fringe.
 * They take the colour of a visible neighbour, or else the mean of the visible ones. */
static void color_clear_texels(Image *image)
{
    uint64_t sums[3] = {0};
    uint64_t visible = 0;
    for (size_t i = 0; i < image_texel_count(image); i++) {
        const uint8_t *texel = image->pixels + i * IMAGE_CHANNELS;
        for (int c = 0; c < 3 && texel[IMAGE_ALPHA] >= CLEAR_BELOW; c++) {
            sums[c] += texel[c];
        }
        visible += texel[IMAGE_ALPHA] >= CLEAR_BELOW;
    }
    uint8_t mean[3] = {0};
    for (int c = 0; c < 3 && visible > 0; c++) {
        mean[c] = (uint8_t)(sums[c] / visible);
    }
    uint8_t *texel = image->pixels;
    for (int y = 0; y < image->height; y++) {
        for (int x = 0; x < image->width; x++, texel += IMAGE_CHANNELS) {
            if (texel[IMAGE_ALPHA] >= CLEAR_BELOW) {
                continue;
            }
            const uint8_t *color = mean;
            for (int around = 0; around < 9 && color == mean; around++) {
                const uint8_t *near = image_texel(image, x + around % 3 - 1, y + around / 3 - 1);
                color = near[IMAGE_ALPHA] >= CLEAR_BELOW ? near : mean;
            }
            memcpy(texel, color, sizeof mean);
        }
    }
}

static void remap(Image *image, int first_channel, int end_channel, ImageRecipe recipe)
{
    if (recipe.base == 0 && recipe.gain == 1) {
        return;
    }
    for (size_t i = 0; i < image_texel_count(image); i++) {
        uint8_t *texel = image->pixels + i * IMAGE_CHANNELS;
        for (int c = first_channel; c < end_channel; c++) {
            texel[c] = to_byte(recipe.base + recipe.gain * (float)texel[c] / FULL);
        }
    }
}

static void move_channel_to_alpha(Image *image, ImageRecipe recipe)
{
    for (size_t i = 0; i < image_texel_count(image); i++) {
        uint8_t *texel = image->pixels + i * IMAGE_CHANNELS;
        texel[IMAGE_ALPHA] = channel_value(texel, recipe.channel);
        memset(texel, FULL, 3);
    }
    remap(image, IMAGE_ALPHA, IMAGE_CHANNELS, recipe);
}

/* Exporters write both height maps and normal maps as `bump`. Normal maps are blue. */
static bool looks_like_normal_map(const Image *image)
{
    size_t plausible = 0;
    for (size_t i = 0; i < image_texel_count(image); i++) {
        const uint8_t *texel = image->pixels + i * IMAGE_CHANNELS;
        const bool grey = abs(texel[0] - texel[2]) < 8 && abs(texel[1] - texel[2]) < 8;
        const vec3s normal =
            glms_vec3_subs(glms_vec3_divs(vec3_of(texel[0], texel[1], texel[2]), 127.5F), 1);
        plausible += !grey && normal.z > 0.2F && fabsf(glms_vec3_norm2(normal) - 1) < 0.5F;
    }
    return plausible > image_texel_count(image) / 3;
}

static void turn_heights_into_normals(Image *image, ImageRecipe recipe)
{
    move_channel_to_alpha(image, recipe);
    const float slope_per_step = BUMP_HEIGHT * (float)image->width / (2 * FULL);
    for (int y = 0; y < image->height; y++) {
        for (int x = 0; x < image->width; x++) {
            const int rise_x = image_texel(image, x + 1, y)[IMAGE_ALPHA] -
                               image_texel(image, x - 1, y)[IMAGE_ALPHA];
            const int rise_y = image_texel(image, x, y + 1)[IMAGE_ALPHA] -
                               image_texel(image, x, y - 1)[IMAGE_ALPHA];
            const vec3s normal = glms_vec3_normalize(
                vec3_of((float)-rise_x * slope_per_step, (float)-rise_y * slope_per_step, 1));
            for (int c = 0; c < 3; c++) {
                image_texel(image, x, y)[c] = to_byte(normal.raw[c] / 2 + 0.5F);
            }
        }
    }
}

/* The renderer cuts at half. Filtering then puts the outline where the author's level would. */
static void cut_out(Image *image, float level)
{
    uint8_t alphas[FULL + 1];
    for (int i = 0; i <= FULL; i++) {
        const float alpha = (float)i / FULL;
        const float reach = fmaxf(fminf(level, 1 - level), 1.0F / FULL);
        const uint8_t moved = to_byte(0.5F + 0.5F * (alpha - level) / reach);
        alphas[i] =
            (uint8_t)(alpha >= level ? int_max(moved, FULL / 2 + 2) : int_min(moved, FULL / 2 - 1));
    }
    bool has_holes = false;
    for (size_t i = 0; i < image_texel_count(image); i++) {
        uint8_t *alpha = &image->pixels[i * IMAGE_CHANNELS + IMAGE_ALPHA];
        *alpha = alphas[*alpha];
        has_holes |= *alpha <= FULL / 2;
    }
    if (has_holes) {
        image_measure_alpha(image);
        image->coverage = COVERAGE_CUT_OUT;
        color_clear_texels(image);
    } else {
        make_solid(image);
    }
}

static void make_occlusion(Image *image, float strength)
{
    uint8_t shades[FULL + 1];
    for (int i = 0; i <= FULL; i++) {
        shades[i] = to_byte(color_encode(1 + strength * ((double)i / FULL - 1)));
    }
    for (size_t i = 0; i < image_texel_count(image); i++) {
        uint8_t *texel = image->pixels + i * IMAGE_CHANNELS;
        memset(texel, shades[texel[0]], 3);
    }
}

static void make_finish(Image *image, ImageRecipe recipe)
{
    const bool is_glossy = recipe.use == IMAGE_AS_GLOSSY_FINISH;
    uint8_t metalness[FULL + 1];
    uint8_t roughness[FULL + 1];
    for (int i = 0; i <= FULL; i++) {
        const float value = (float)i / FULL;
        metalness[i] =
            to_byte(is_glossy ? finish_metalness_of(recipe.base * value) : recipe.base * value);
        roughness[i] = to_byte(is_glossy ? 1 - recipe.gain * value : recipe.gain * value);
    }
    for (size_t i = 0; i < image_texel_count(image); i++) {
        uint8_t *texel = image->pixels + i * IMAGE_CHANNELS;
        texel[0] = metalness[is_glossy ? int_max(texel[0], int_max(texel[1], texel[2])) : texel[2]];
        texel[1] = roughness[texel[is_glossy ? IMAGE_ALPHA : 1]];
    }
}

static void lay_over_white(Image *image)
{
    for (size_t i = 0; i < image_texel_count(image); i++) {
        uint8_t *texel = image->pixels + i * IMAGE_CHANNELS;
        for (int c = 0; c < 3; c++) {
            texel[c] = (uint8_t)(FULL + (texel[c] - FULL) * texel[IMAGE_ALPHA] / FULL);
        }
    }
}

void image_apply_recipe(Image *image, ImageRecipe recipe)
{
    if (recipe.use == IMAGE_AS_CUT_OUT) {
        cut_out(image, recipe.base);
        return;
    }
    image_measure_alpha(image);
    if (recipe.use == IMAGE_AS_LAYER) {
        return;
    }
    /* Some programs save an alpha channel that they never filled in. */
    const bool has_alpha = image->coverage != COVERAGE_SOLID && image->coverage != COVERAGE_NONE;

    if (recipe.use == IMAGE_AS_OPACITY) {
        if (!recipe.channel && has_alpha) {
            recipe.channel = 'm';
        }
        move_channel_to_alpha(image, recipe);
        image_measure_alpha(image);
        return;
    }
    if (recipe.use == IMAGE_AS_BUMP && !looks_like_normal_map(image)) {
        turn_heights_into_normals(image, recipe);
    } else if (recipe.use == IMAGE_AS_DIFFUSE || recipe.use == IMAGE_AS_COLOR) {
        remap(image, 0, 3, recipe);
    } else if (recipe.use == IMAGE_AS_FINISH || recipe.use == IMAGE_AS_GLOSSY_FINISH) {
        make_finish(image, recipe);
    } else if (recipe.use == IMAGE_AS_OCCLUSION) {
        make_occlusion(image, recipe.gain);
    } else if (recipe.use == IMAGE_AS_DECAL) {
        lay_over_white(image);
    }
    if (recipe.use == IMAGE_AS_DIFFUSE && has_alpha) {
        color_clear_texels(image);
    } else {
        make_solid(image);
    }
}
