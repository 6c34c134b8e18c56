#include "model/assets/assets.h"

#include "base/core/text.h"

#include <stdlib.h>

enum { HEAD_BYTES = 1 << 16 };

static bool open_entry(const Archive *archive, const char *path, uint64_t size_limit,
                       InputFile *file, const char **why)
{
    const ArchiveEntry *entry = archive_entry(archive, path);
    Bytes whole = {0};
    *why = "it is not in the zip";
    const bool is_read = entry && archive_read(archive, entry, size_limit, &whole, why);
    *file = file_in_memory(whole);
    return is_read;
}

bool assets_open_unlisted(const Archive *archive, const char *path, uint64_t size_limit,
                          InputFile *file, const char **why)
{
    if (archive
            ? !open_entry(archive, path, size_limit, file, why)
            : !file_open(path, size_limit, file, why) || !file_read_head(file, HEAD_BYTES, why)) {
        return false;
    }
    if (span_starts_with((Span){file->head.data, file->head.data + file->head.size},
                         "version https://git-lfs")) {
        *why = "it is a Git LFS pointer, not the file itself; fetch that with 'git lfs pull'";
        return false;
    }
    return true;
}

bool assets_open(Assets *assets, const char *path, uint64_t size_limit, InputFile *file,
                 const char **why)
{
    if (!assets->finder.archive && !sources_add(&assets->sources, path)) {
        *file = file_in_memory((Bytes){0});
        *why = "out of memory";
        return false;
    }
    return assets_open_unlisted(assets->finder.archive, path, size_limit, file, why);
}

bool assets_read(Assets *assets, const char *path, uint64_t size_limit, Bytes *bytes,
                 const char **why)
{
    InputFile file;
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

void assets_drop_orders(Assets *assets)
{
    for (size_t i = 0; i < assets->orders.count; i++) {
        free(assets->orders.items[i].source.path);
        image_release(assets->orders.items[i].image);
    }
    assets->orders.count = 0;
    name_table_release(&assets->order_of_key);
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
