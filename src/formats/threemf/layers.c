#include "formats/threemf/layers.h"

#include "model/mesh/map_sample.h"

static bool add_layer(const ThreeMfPart *part, ThreeMfResource *group, const uint32_t places[3],
                      Layers *layers)
{
    const bool is_mixture = group && group->kind == THREEMF_MIXTURES;
    Layer layer = {.group = is_mixture ? threemf_resource(part, group->refers_to) : group};
    for (size_t c = 0; c < 3; c++) {
        const uint32_t place = is_mixture ? group->first_mixed : places[c];
        if (!layer.group || place >= layer.group->properties.count) {
            return false;
        }
        layer.corners[c] = &layer.group->properties.items[place];
    }
    layers->items[layers->count++] = layer;
    return true;
}

bool layers_find(const ThreeMfPart *part, ThreeMfResource *group, const uint32_t places[3],
                 Layers *layers)
{
    layers->count = 0;
    if (!group || group->kind != THREEMF_LAYERS) {
        return add_layer(part, group, places, layers);
    }
    for (size_t i = 0; i < group->layer_count; i++) {
        uint32_t inner[3];
        for (size_t c = 0; c < 3; c++) {
            if (places[c] >= group->layer_choices.count / group->layer_count) {
                return false;
            }
            inner[c] = group->layer_choices.items[places[c] * group->layer_count + i];
        }
        if (!add_layer(part, threemf_resource(part, group->layer_groups[i]), inner, layers)) {
            return false;
        }
        layers->items[i].multiplies = group->multiplies[i];
    }
    return layers->count > 0;
}

static vec4s sample_texture(const Layer *layer, vec3s weights)
{
    Footprint footprint = {.at = {{0, 0}}};
    for (size_t c = 0; c < 3; c++) {
        footprint.at = glms_vec2_muladds(layer->corners[c]->texcoord, weights.raw[c], footprint.at);
    }
    vec4s color = map_sample(&layer->map, footprint);
    for (size_t axis = 0; layer->texture && axis < 2; axis++) {
        if (layer->texture->is_clear_beyond[axis] && fabsf(footprint.at.raw[axis] - 0.5F) > 0.5F) {
            color.w = 0;
        }
    }
    return color;
}

static vec4s sample_colors(const Layer *layer, vec3s weights)
{
    vec4s sum = glms_vec4_zero();
    for (size_t c = 0; c < 3; c++) {
        const uint32_t color = layer->corners[c]->color;
        const float alpha = (float)(color & UINT8_MAX) / UINT8_MAX;
        sum = glms_vec4_muladds(glms_vec4(color_from_hexadecimal(color >> 8), alpha),
                                weights.raw[c], sum);
    }
    return sum;
}

/* A layer is interpolated in sRGB, and blended with the others in linear light. */
static vec4s linear_sample(const Layer *layer, vec3s weights)
{
    vec4s color =
        layer_is_texture(layer) ? sample_texture(layer, weights) : sample_colors(layer, weights);
    color = glms_vec4_clamp(color, 0, 1);
    for (size_t c = 0; c < 3; c++) {
        color.raw[c] = color_decode(color.raw[c]);
    }
    return color;
}

static vec4s mix(vec4s under, vec4s over)
{
    return glms_vec4(glms_vec3_lerp(glms_vec3(under), glms_vec3(over), over.w),
                     over.w + under.w * (1 - over.w));
}

/* A material at the bottom stays out of it until the end, and then shows through what the others
 * have come to. Anything else at the bottom counts as opaque. */
vec4s layers_blend(const Layers *layers, vec3s weights)
{
    const bool has_material =
        layers->count > 1 && layers->items[0].group->kind == THREEMF_MATERIALS;
    vec4s sum = linear_sample(&layers->items[has_material], weights);
    sum.w = has_material ? sum.w : 1;
    for (size_t i = has_material ? 2 : 1; i < layers->count; i++) {
        const vec4s color = linear_sample(&layers->items[i], weights);
        sum = layers->items[i].multiplies ? glms_vec4_mul(sum, color) : mix(sum, color);
    }
    if (has_material) {
        vec4s material = linear_sample(&layers->items[0], weights);
        material.w = material.w > 0 ? material.w : 1; /* as for a material alone */
        sum = mix(material, sum);
    }
    return glms_vec4(color_from_linear(vec3_widen(glms_vec3(sum))), sum.w);
}

Image *layers_bake(const Layers *layers, int width, int height)
{
    Image *image = image_create(width, height);
    if (!image) {
        return NULL;
    }
    for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++) {
            const float across = ((float)x + 0.5F) / (float)width;
            const float up = ((float)y + 0.5F) / (float)height;
            const vec4s color = layers_blend(layers, vec3_of(1 - across - up, across, up));
            for (size_t c = 0; c < IMAGE_CHANNELS; c++) {
                image_texel(image, x, y)[c] = (uint8_t)(color.raw[c] * UINT8_MAX + 0.5F);
            }
        }
    }
    image_measure_alpha(image);
    return image;
}
