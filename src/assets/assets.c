#include "assets/assets.h"

#include "assets/udim.h"
#include "base/text.h"
#include "image/mosaic.h"
#include "system/thread.h"

#include <stdlib.h>

#define NO_IMAGE SIZE_MAX

enum { HEAD_BYTES = 1 << 16 };

static bool open_unlisted(const char *path, uint64_t size_limit, OpenFile *file, const char **why)
{
    if (!file_open(path, size_limit, file, why) || !file_read_head(file, HEAD_BYTES, why)) {
        return false;
    }
    if (span_starts_with((Span){file->head.data, file->head.data + file->head.size},
                         "version https://git-lfs")) {
        *why = "it is a Git LFS pointer, not the file itself; fetch that with 'git lfs pull'";
        return false;
    }
    return true;
}

bool assets_open(Assets *assets, const char *path, uint64_t size_limit, OpenFile *file,
                 const char **why)
{
    if (!sources_add(&assets->sources, path)) {
        *file = (OpenFile){.descriptor = -1};
        *why = "out of memory";
        return false;
    }
    return open_unlisted(path, size_limit, file, why);
}

bool assets_read(Assets *assets, const char *path, uint64_t size_limit, Bytes *bytes,
                 const char **why)
{
    OpenFile file;
    const bool done =
        assets_open(assets, path, size_limit, &file, why) && file_read_whole(&file, bytes, why);
    file_close(&file);
    return done;
}

bool assets_read_text(Assets *assets, const char *path, Bytes *text, const char **why)
{
    if (!assets_read(assets, path, LIMIT_TEXT_BYTES, text, why)) {
        return false;
    }
    if (!text_decode(text)) {
        free(text->data);
        *why = "out of memory";
        return false;
    }
    return true;
}

void assets_check_ending(Assets *assets, Bytes text)
{
    assets->loose_ends += text.size == 0 || text.data[text.size - 1] != '\n';
}

static bool find_tile(const char *pattern, int number, Path *tile)
{
    udim_path(pattern, number, tile);
    return file_stamp(tile->text).kind == FILE_REGULAR;
}

typedef struct ImageKey {
    char text[160];
} ImageKey;

static ImageKey key_of(const char *path, ImageRecipe recipe)
{
    /* A set of tiles is known by its first. */
    const bool is_tiled = udim_is_pattern(span_of(path));
    Path tile;
    for (int number = UDIM_FIRST;
         is_tiled && number <= UDIM_LAST && !find_tile(path, number, &tile); number++) {
    }
    ImageKey key;
    snprintf(key.text, sizeof key.text, "%s %d %d %d %a %a %d",
             file_key(is_tiled ? tile.text : path).text, is_tiled, (int)recipe.use, recipe.channel,
             recipe.base, recipe.gain, recipe.tiles);
    return key;
}

static bool read_image_file(const char *path, OpenFile *file, const char **why)
{
    return open_unlisted(path, LIMIT_IMAGE_BYTES, file, why) && file_read_head(file, SIZE_MAX, why);
}

/* It changes nothing shared, so any thread may call it. */
static Image *read_image(const Assets *assets, const char *path, ImageRecipe recipe,
                         bool is_one_of_many, const char **why)
{
    const PhotoOptions options = {.checks_sums = assets->is_never_drawn,
                                  .shares_memory = is_one_of_many};
    OpenFile file;
    Image *image = read_image_file(path, &file, why)
                       ? photo_open(file.head, path, recipe, options, why)
                       : NULL;
    file_close(&file);
    return image;
}

Image *assets_decode_photo(const Image *photo, int halvings, const atomic_bool *cancelled,
                           const char **why)
{
    Original *original = photo->original;
    if (original->packed_size > 0) {
        return photo_decode((Bytes){original->packed, original->packed_size}, photo->path, original,
                            halvings, cancelled, why);
    }
    OpenFile file;
    Image *image = read_image_file(photo->path, &file, why)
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

bool assets_adopt_image(Assets *assets, Image *image, const char *path)
{
    image->id = assets->images.count;
    image->path = path ? span_copy(span_of(path)) : NULL;
    if ((path && !image->path) || !ARRAY_PUSH(&assets->images, image)) {
        image_release(image);
        return false;
    }
    return true;
}

/* The file has just been added to the sources, and gets the stamp from before it was read. */
static Image *collect_order(Assets *assets, ImageKey key)
{
    size_t index = 0;
    if (!name_table_find(&assets->order_of_key, span_of(key.text), &index)) {
        return NULL;
    }
    ImageOrder *order = &assets->orders.items[index];
    Image *image = order->image;
    order->image = NULL;
    assets->sources.items[assets->sources.count - 1].stamp = order->source.stamp;
    return image;
}

/* NULL, with a warning, if it cannot be used. */
static Image *fetch_file(Assets *assets, const char *path, ImageRecipe recipe, Place place,
                         Report *report)
{
    const char *why = "out of memory";
    Image *image = NULL;
    if (sources_add(&assets->sources, path)) {
        image = collect_order(assets, key_of(path, recipe));
        image = image ? image : read_image(assets, path, recipe, false, &why);
    }
    if (!image) {
        assets->loose_ends++;
        report_warning(report, place, "cannot use the image '%s': %s", path, why);
    }
    return image;
}

static int count_tiles(const char *pattern)
{
    int count = 0;
    for (int number = UDIM_FIRST; number <= UDIM_LAST; number++) {
        Path tile;
        count += find_tile(pattern, number, &tile);
    }
    return count;
}

static Image *fetch_tiles(Assets *assets, const char *pattern, ImageRecipe recipe, Place place,
                          Report *report)
{
    Image *images[UDIM_TILES];
    MosaicTile tiles[UDIM_TILES];
    size_t count = 0;
    recipe.tiles = count_tiles(pattern);
    for (int i = 0; i < UDIM_TILES; i++) {
        Path path;
        images[count] = find_tile(pattern, UDIM_FIRST + i, &path)
                            ? fetch_file(assets, path.text, recipe, place, report)
                            : NULL;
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
    const ImageKey key = key_of(path, recipe);
    size_t id = NO_IMAGE;
    if (name_table_find(&assets->image_of_key, span_of(key.text), &id)) {
        return id == NO_IMAGE ? NULL : assets->images.items[id];
    }
    Image *image = (udim_is_pattern(span_of(path)) ? fetch_tiles : fetch_file)(assets, path, recipe,
                                                                               place, report);
    if (image && !assets_adopt_image(assets, image, path)) {
        report_warning(report, place, "cannot use the image '%s': out of memory", path);
        image = NULL;
    }
    name_table_add(&assets->image_of_key, span_of(key.text), image ? image->id : NO_IMAGE);
    return image;
}

static void order_file(Assets *assets, const char *path, ImageRecipe recipe)
{
    const ImageKey key = key_of(path, recipe);
    size_t unused = 0;
    if (name_table_find(&assets->image_of_key, span_of(key.text), &unused) ||
        name_table_find(&assets->order_of_key, span_of(key.text), &unused)) {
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
    recipe.tiles = count_tiles(path);
    for (int number = UDIM_FIRST; number <= UDIM_LAST; number++) {
        Path tile;
        if (find_tile(path, number, &tile)) {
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

void assets_drop_orders(Assets *assets)
{
    for (size_t i = 0; i < assets->orders.count; i++) {
        free(assets->orders.items[i].source.path);
        image_release(assets->orders.items[i].image);
    }
    assets->orders.count = 0;
    name_table_release(&assets->order_of_key);
}

const Image *assets_find_image(Assets *assets, Span name, ImageRecipe recipe, Place place,
                               Report *report)
{
    Path found;
    if (finder_find(&assets->finder, place.file, name, &found)) {
        return assets_image(assets, found.text, recipe, place, report);
    }
    report_warning(report, place, "cannot find the image '%.*s'", SPAN_SHOWN(name));
    return NULL;
}

void assets_release(Assets *assets)
{
    for (size_t i = 0; i < assets->images.count; i++) {
        image_release(assets->images.items[i]);
    }
    free(assets->images.items);
    assets_drop_orders(assets);
    free(assets->orders.items);
    name_table_release(&assets->image_of_key);
    finder_release(&assets->finder);
    sources_release(&assets->sources);
    *assets = (Assets){0};
}
