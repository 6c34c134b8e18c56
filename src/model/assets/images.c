#include "model/assets/images.h"

#include "base/system/thread.h"
#include "model/assets/udim.h"
#include "model/image/mosaic.h"

#include <stdlib.h>

#define NO_IMAGE SIZE_MAX

typedef struct ImageKey {
    char text[LIMIT_PATH_BYTES + 128];
} ImageKey;

static bool find_tile(const Assets *assets, const char *pattern, int number, Path *tile)
{
    udim_path(pattern, number, tile);
    return assets->finder.archive ? archive_entry(assets->finder.archive, tile->text) != NULL
                                  : file_stamp(tile->text).kind == FILE_REGULAR;
}

static int count_tiles(const Assets *assets, const char *pattern)
{
    int count = 0;
    for (int number = UDIM_FIRST; number <= UDIM_LAST; number++) {
        Path tile;
        count += find_tile(assets, pattern, number, &tile);
    }
    return count;
}

static ImageKey key_for(const char *source, bool is_tiled, ImageRecipe recipe)
{
    ImageKey key;
    snprintf(key.text, sizeof key.text, "%d %d %d %a %a %d %d %s", is_tiled, (int)recipe.use,
             recipe.channel, recipe.base, recipe.gain, (int)recipe.magnifying, recipe.tiles,
             source);
    return key;
}

static ImageKey key_of(const Assets *assets, const char *path, ImageRecipe recipe)
{
    /* A set of tiles is known by its first. */
    const bool is_tiled = udim_is_pattern(span_of(path));
    Path tile;
    for (int number = UDIM_FIRST;
         is_tiled && number <= UDIM_LAST && !find_tile(assets, path, number, &tile); number++) {
    }
    path = is_tiled ? tile.text : path;
    if (assets->finder.archive) {
        return key_for(path, is_tiled, recipe);
    }
    const FileKey on_disk = file_key(path);
    return key_for(on_disk.text, is_tiled, recipe);
}

static bool recall(const Assets *assets, const ImageKey *key, const Image **image)
{
    size_t id = NO_IMAGE;
    const bool is_known = name_table_find(&assets->image_of_key, span_of(key->text), &id);
    *image = id == NO_IMAGE ? NULL : assets->images.items[id];
    return is_known;
}

/* The image may be NULL, and is remembered as such. */
static const Image *keep(Assets *assets, const ImageKey *key, Image *image, const char *path)
{
    image = image && assets_adopt_image(assets, image, path) ? image : NULL;
    name_table_add(&assets->image_of_key, span_of(key->text), image ? image->id : NO_IMAGE);
    return image;
}

static const Image *keep_decoded(Assets *assets, const ImageKey *key, Image *image,
                                 const char *path, ImageRecipe recipe, Place place, Report *report)
{
    const bool is_decoded = image != NULL;
    if (is_decoded) {
        image->magnifying = recipe.magnifying;
    }
    const Image *kept = keep(assets, key, image, path);
    if (is_decoded && !kept) {
        report_warning(report, place, "cannot use the image '%s': out of memory", path);
    }
    return kept;
}

static void warn_of(Assets *assets, const char *path, const char *why, Place place, Report *report)
{
    assets->loose_ends++;
    report_warning(report, place, "cannot use the image '%s': %s", path, why);
}

static bool read_file(const Archive *archive, const char *path, InputFile *file, const char **why)
{
    return assets_open_unlisted(archive, path, LIMIT_IMAGE_BYTES, file, why) &&
           file_read_head(file, SIZE_MAX, why);
}

/* It changes nothing shared, so any thread may call it. */
static Image *read_image(const Assets *assets, const char *path, ImageRecipe recipe,
                         bool is_one_of_many, const char **why)
{
    const PhotoOptions options = {.keeps_file = assets->finder.archive != NULL,
                                  .checks_sums = assets->is_never_drawn,
                                  .shares_memory = is_one_of_many};
    InputFile file;
    Image *image = read_file(assets->finder.archive, path, &file, why)
                       ? photo_open(file.head, path, recipe, options, why)
                       : NULL;
    file_close(&file);
    return image;
}

static bool find_order(const Assets *assets, const ImageKey *key, size_t *index)
{
    return name_table_find(&assets->order_of_key, span_of(key->text), index);
}

/* NULL, with a warning, if it cannot be used. */
static Image *fetch_file(Assets *assets, const char *path, const ImageKey *key, ImageRecipe recipe,
                         Place place, Report *report)
{
    const char *why = "out of memory";
    const bool is_on_disk = !assets->finder.archive;
    size_t index = 0;
    ImageOrder *order = find_order(assets, key, &index) ? &assets->orders.items[index] : NULL;
    Image *image = NULL;
    if (!is_on_disk || sources_add(&assets->sources, path)) {
        image =
            order && order->image ? order->image : read_image(assets, path, recipe, false, &why);
    }
    if (image && order && image == order->image) {
        order->image = NULL;
        if (is_on_disk) {
            /* The stamp from before it was read. */
            assets->sources.items[assets->sources.count - 1].stamp = order->source.stamp;
        }
    }
    if (!image) {
        warn_of(assets, path, why, place, report);
    }
    return image;
}

static Image *fetch_tiles(Assets *assets, const char *pattern, ImageRecipe recipe, Place place,
                          Report *report)
{
    Image *images[UDIM_TILES];
    MosaicTile tiles[UDIM_TILES];
    size_t count = 0;
    recipe.tiles = count_tiles(assets, pattern);
    for (int i = 0; i < UDIM_TILES; i++) {
        Path path;
        if (!find_tile(assets, pattern, UDIM_FIRST + i, &path)) {
            continue;
        }
        const ImageKey key = key_of(assets, path.text, recipe);
        images[count] = fetch_file(assets, path.text, &key, recipe, place, report);
        tiles[count] = (MosaicTile){images[count], i % UDIM_COLUMNS, i / UDIM_COLUMNS};
        count += images[count] != NULL;
    }
    Image *mosaic = count > 0 ? mosaic_join(tiles, count) : NULL;
    if (count > 0 && !mosaic) {
        report_warning(report, place, "cannot join the tiles of '%s': out of memory", pattern);
    }
    for (size_t i = 0; i < count; i++) {
        image_release(images[i]);
    }
    return mosaic;
}

const Image *assets_image(Assets *assets, const char *path, ImageRecipe recipe, Place place,
                          Report *report)
{
    const ImageKey key = key_of(assets, path, recipe);
    const Image *known = NULL;
    if (recall(assets, &key, &known)) {
        return known;
    }
    Image *image = udim_is_pattern(span_of(path))
                       ? fetch_tiles(assets, path, recipe, place, report)
                       : fetch_file(assets, path, &key, recipe, place, report);
    return keep_decoded(assets, &key, image, path, recipe, place, report);
}

const Image *assets_find_image(Assets *assets, Span name, ImageRecipe recipe, Place place,
                               Report *report)
{
    Path found;
    if (finder_find_image(&assets->finder, place.file, name, &found)) {
        return assets_image(assets, found.text, recipe, place, report);
    }
    report_warning(report, place, "cannot find the image '%.*s'", SPAN_SHOWN(name));
    return NULL;
}

const Image *assets_embedded_image(Assets *assets, Span file, size_t number, ImageRecipe recipe,
                                   Place place, Report *report)
{
    Path label;
    snprintf(label.text, sizeof label.text, "%.4000s#%zu", place.file, number);
    const ImageKey key = key_for(label.text, false, recipe);
    const Image *known = NULL;
    if (recall(assets, &key, &known)) {
        return known;
    }
    const PhotoOptions options = {.keeps_file = true, .checks_sums = assets->is_never_drawn};
    const bool is_too_large = span_length(file) > LIMIT_IMAGE_BYTES;
    const Bytes copy = {is_too_large ? NULL : span_copy(file), span_length(file)};
    const char *why = is_too_large ? "it is larger than the limit" : "out of memory";
    Image *image = copy.data ? photo_open(copy, label.text, recipe, options, &why) : NULL;
    free(copy.data);
    if (!image) {
        warn_of(assets, label.text, why, place, report);
    }
    return keep_decoded(assets, &key, image, label.text, recipe, place, report);
}

const Image *assets_white_image(Assets *assets)
{
    static const ImageKey KEY = {"white"};
    const Image *known = NULL;
    if (recall(assets, &KEY, &known)) {
        return known;
    }
    Image *image = image_create(1, 1);
    if (image) {
        memset(image->pixels, UINT8_MAX, IMAGE_CHANNELS);
    }
    return keep(assets, &KEY, image, NULL);
}

/* In steps, so that a thousand materials share a few maps. */
const Image *assets_studio_map(Assets *assets, Mirroring mirroring)
{
    static const float STEPS = 16;
    float *const figures[] = {&mirroring.metal.x, &mirroring.metal.y,
                              &mirroring.metal.z, &mirroring.metal_roughness,
                              &mirroring.coat,    &mirroring.coat_roughness};
    ImageKey key = {"studio "};
    for (size_t i = 0; i < COUNT_OF(figures); i++) {
        const float step = roundf(glm_clamp_zo(*figures[i]) * STEPS);
        *figures[i] = step / STEPS;
        key.text[strlen(key.text)] = (char)('a' + (int)step);
    }
    const Image *known = NULL;
    return recall(assets, &key, &known) ? known
                                        : keep(assets, &key, studio_map_create(mirroring), NULL);
}

const Image *assets_blend_images(Assets *assets, const Image *first, const Image *second,
                                 Blend blend)
{
    ImageKey key;
    snprintf(key.text, sizeof key.text, "blend %d %zu %zu", (int)blend, first->id, second->id);
    const Image *known = NULL;
    if (recall(assets, &key, &known)) {
        return known;
    }
    assets_develop(assets, first);
    assets_develop(assets, second);
    return keep(assets, &key, image_blend(first, second, blend), first->path);
}

static void order_file(Assets *assets, const char *path, ImageRecipe recipe)
{
    const ImageKey key = key_of(assets, path, recipe);
    const Image *known = NULL;
    size_t ordered = 0;
    if (recall(assets, &key, &known) || find_order(assets, &key, &ordered)) {
        return;
    }
    const ImageOrder order = {{span_copy(span_of(path)), file_stamp(path)}, recipe, NULL};
    if (order.source.path && ARRAY_PUSH(&assets->orders, order)) {
        name_table_add(&assets->order_of_key, span_of(key.text), assets->orders.count - 1);
    } else {
        free(order.source.path);
    }
}

void assets_order_image(Assets *assets, const char *path, ImageRecipe recipe)
{
    if (!udim_is_pattern(span_of(path))) {
        order_file(assets, path, recipe);
        return;
    }
    recipe.tiles = count_tiles(assets, path);
    for (int number = UDIM_FIRST; number <= UDIM_LAST; number++) {
        Path tile;
        if (find_tile(assets, path, number, &tile)) {
            order_file(assets, tile.text, recipe);
        }
    }
}

typedef struct Delivery {
    Assets *assets;
    const Report *report;
} Delivery;

static void fill_order(void *context, size_t number)
{
    const Delivery *delivery = context;
    ImageOrder *order = &delivery->assets->orders.items[number];
    const char *why = "";
    if (!delivery->report->cancelled) {
        order->image = read_image(delivery->assets, order->source.path, order->recipe, true, &why);
    }
}

void assets_fill_orders(Assets *assets, const Report *report)
{
    thread_share(fill_order, &(Delivery){assets, report}, assets->orders.count);
}

Image *assets_decode_photo(const Image *photo, int halvings, const atomic_bool *cancelled,
                           const char **why)
{
    Original *original = photo->original;
    if (original->packed_size > 0) {
        return photo_decode((Bytes){original->packed, original->packed_size}, photo->path, original,
                            halvings, cancelled, why);
    }
    InputFile file;
    Image *image = read_file(NULL, photo->path, &file, why)
                       ? photo_decode(file.head, photo->path, original, halvings, cancelled, why)
                       : NULL;
    file_close(&file);
    return image;
}

void assets_develop(Assets *assets, const Image *image)
{
    static const atomic_bool NEVER = false;
    if (!image || !image->original || !image->original->is_blank) {
        return;
    }
    const char *why = "";
    const int side = assets->is_never_drawn ? PHOTO_FIRST_SIDE / 2 : PHOTO_FIRST_SIDE;
    Image *copy =
        assets_decode_photo(image, photo_halvings_to(image->original, side), &NEVER, &why);
    if (copy) {
        image_swap_pixels(assets->images.items[image->id], copy);
        image->original->is_blank = false;
    }
    image_release(copy);
}
