/* If a triangle's textures all have the same coordinates and each colour is even, the blend of the
 * whole images serves it and its neighbours. Any other triangle gets an image of its own. */
#include "formats/threemf/baking.h"

#include "model/assets/images.h"

enum { SMALLEST_SIDE = 16, LARGEST_OWN_SIDE = 1024, LARGEST_SHARED_SIDE = 2048 };

/* Each image counts as at least LEAST_COST, since each is also a material to be drawn apart. */
enum { MOST_BAKED_TEXELS = 16 << 20, LEAST_COST = 8 << 10 };

/* What a shared image depends on. */
typedef struct SharedKey {
    struct {
        const ThreeMfResource *group;
        size_t color, multiplies;
    } layers[THREEMF_MOST_LAYERS];
} SharedKey;

static const vec2s IMAGE_CORNERS[3] = {{{0, 0}}, {{1, 0}}, {{0, 1}}};

static const Layer *top_texture(const Layers *layers)
{
    const Layer *layer = &layers->items[layers->count - 1];
    while (!layer_is_texture(layer)) {
        layer--;
    }
    return layer;
}

/* Once for each group, so that a missing image is one warning. */
static void load_maps(const Palette *palette, const ThreeMfPart *part, Layers *layers)
{
    for (Layer *layer = layers->items; layer < layers->items + layers->count; layer++) {
        ThreeMfResource *group = layer->group;
        if (layer_is_texture(layer) && !group->has_layer_map) {
            group->layer_map = palette_map(palette, part, group, IMAGE_AS_LAYER);
            group->has_layer_map = true;
            assets_develop(palette->assets, group->layer_map.image);
        }
        if (layer_is_texture(layer)) {
            layer->texture = threemf_resource(part, group->refers_to);
            layer->map = group->layer_map;
        }
    }
}

static bool is_within_image(const Layer *layer)
{
    bool is_within = true;
    for (size_t c = 0; c < 3; c++) {
        const vec2s at = layer->corners[c]->texcoord;
        is_within &= at.x >= 0 && at.x <= 1 && at.y >= 0 && at.y <= 1;
    }
    return is_within;
}

static bool may_be_clear_beyond(const Layer *layer)
{
    return layer->texture &&
           (layer->texture->is_clear_beyond[0] || layer->texture->is_clear_beyond[1]) &&
           !is_within_image(layer);
}

static bool hides_all_below(const Layer *layer)
{
    return layer->map.image && layer->map.image->coverage == COVERAGE_SOLID && !layer->multiplies &&
           !may_be_clear_beyond(layer);
}

static bool lies_like(const Layer *layer, const Layer *top)
{
    bool is_alike = true;
    for (size_t c = 0; c < 3; c++) {
        is_alike &= layer_is_texture(layer)
                        ? glms_vec2_eqv(layer->corners[c]->texcoord, top->corners[c]->texcoord)
                        : layer->corners[c]->color == layer->corners[0]->color;
    }
    if (!is_alike || !layer_is_texture(layer) || is_within_image(top)) {
        return is_alike;
    }
    return !may_be_clear_beyond(layer) &&
           memcmp(layer->map.wraps, top->map.wraps, sizeof top->map.wraps) == 0;
}

static bool can_share(const Layers *layers)
{
    bool can = true;
    for (size_t i = 0; i < layers->count; i++) {
        can &= lies_like(&layers->items[i], top_texture(layers));
    }
    return can;
}

/* How many texels the finest texture has from the first corner to that one. */
static int side_toward(const Layers *layers, size_t corner, int least, int most)
{
    float texels = (float)least;
    for (const Layer *layer = layers->items; layer < layers->items + layers->count; layer++) {
        const Image *image = layer->map.image;
        if (image) {
            const vec2s way =
                glms_vec2_sub(layer->corners[corner]->texcoord, layer->corners[0]->texcoord);
            texels =
                fmaxf(texels, hypotf(way.x * (float)image->width, way.y * (float)image->height));
        }
    }
    return (int)fminf(texels, (float)most);
}

/* `like` has the wraps and the filter. */
static bool add_baked(Palette *palette, const Layers *layers, int least, int most, const Map *like,
                      Coat *coat)
{
    const int width = side_toward(layers, 1, least, most);
    const int height = side_toward(layers, 2, least, most);
    palette->baked_texels += (size_t)int_max(width * height, LEAST_COST);
    Image *image = layers_bake(layers, width, height);
    if (!image ||
        !assets_adopt_image(palette->assets, image, like->image ? like->image->path : NULL)) {
        return draft_out_of_memory(palette->draft);
    }
    image->magnifying = like->image ? like->image->magnifying : MAGNIFY_SMOOTH;
    Material *material = palette_add(palette, "layers", UINT32_MAX);
    if (material) {
        material->maps[MAP_DIFFUSE] = *like;
        material->maps[MAP_DIFFUSE].image = image;
        coat->material = (uint32_t)palette->draft->materials.count - 1;
    }
    return material != NULL;
}

static bool coat_own(Palette *palette, const Layers *layers, Coat *coat)
{
    Map clamped = map_of(NULL);
    clamped.wraps[0] = clamped.wraps[1] = WRAP_CLAMP;
    coat->has_texcoords = true;
    memcpy(coat->texcoords, IMAGE_CORNERS, sizeof coat->texcoords);
    return add_baked(palette, layers, SMALLEST_SIDE, LARGEST_OWN_SIDE, &clamped, coat);
}

/* As if for a triangle that spans the images. */
static bool add_shared(Palette *palette, const Layers *layers, Coat *coat)
{
    ThreeMfProperty spanning[3];
    Layers whole = *layers;
    for (size_t c = 0; c < 3; c++) {
        spanning[c] = (ThreeMfProperty){.texcoord = IMAGE_CORNERS[c]};
        for (Layer *layer = whole.items; layer < whole.items + whole.count; layer++) {
            layer->corners[c] = layer_is_texture(layer) ? &spanning[c] : layer->corners[c];
        }
    }
    return add_baked(palette, &whole, 1, LARGEST_SHARED_SIDE, &top_texture(layers)->map, coat);
}

static SharedKey key_of(const Layers *layers)
{
    SharedKey key = {0};
    for (size_t i = 0; i < layers->count; i++) {
        key.layers[i].group = layers->items[i].group;
        key.layers[i].color = layers->items[i].corners[0]->color;
        key.layers[i].multiplies = layers->items[i].multiplies;
    }
    return key;
}

bool baking_coat(Palette *palette, const ThreeMfPart *part, Layers *layers, size_t line, Coat *coat)
{
    load_maps(palette, part, layers);
    const Layer *top = top_texture(layers);
    const Layers top_alone = {{*top}, 1};
    if (top == &layers->items[layers->count - 1] && hides_all_below(top)) {
        return palette_coat_layers(palette, part, &top_alone, coat);
    }
    const SharedKey key = key_of(layers);
    const bool is_shared = can_share(layers);
    size_t material = 0;
    const bool is_baked =
        is_shared && name_table_find(&palette->material_of_blend, SPAN_OF_VALUE(key), &material);
    if (!is_baked && palette->baked_texels > MOST_BAKED_TEXELS) {
        report_warning(palette->draft->report, (Place){part->path, line},
                       "too many triangles blend their layers each in its own way; this one shows "
                       "only its top texture");
        return palette_coat_layers(palette, part, &top_alone, coat);
    }
    if (!is_shared) {
        return coat_own(palette, layers, coat);
    }
    coat->material = (uint32_t)material;
    coat->has_texcoords = true;
    for (size_t c = 0; c < 3; c++) {
        coat->texcoords[c] = top->corners[c]->texcoord;
    }
    return is_baked ||
           (add_shared(palette, layers, coat) &&
            (name_table_add(&palette->material_of_blend, SPAN_OF_VALUE(key), coat->material) ||
             draft_out_of_memory(palette->draft)));
}
