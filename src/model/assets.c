#include "model/assets.h"

#include "base/text.h"

#include <stdlib.h>

#define NO_IMAGE SIZE_MAX

enum { HEAD_BYTES = 1 << 16 };

bool assets_open(Assets *assets, const char *path, uint64_t size_limit, OpenFile *file,
                 const char **why)
{
    const bool is_listed = sources_add(&assets->sources, path);
    if (!file_open(path, size_limit, file, why) || !file_read_head(file, HEAD_BYTES, why)) {
        return false;
    }
    const bool is_pointer = span_starts_with(
        (Span){file->head.data, file->head.data + file->head.size}, "version https://git-lfs");
    if (is_pointer) {
        *why = "it is a Git LFS pointer, not the file itself; fetch that with 'git lfs pull'";
    } else if (!is_listed) {
        *why = "out of memory";
    }
    return is_listed && !is_pointer;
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

static Image *load_image(Assets *assets, const char *path, const char **why)
{
    Bytes file;
    if (!assets_read(assets, path, LIMIT_IMAGE_BYTES, &file, why)) {
        return NULL;
    }
    Image *image = image_decode(file, why);
    free(file.data);
    if (!image) {
        return NULL;
    }
    image->id = assets->images.count;
    image->path = span_copy(span_of(path));
    if (!image->path || !ARRAY_PUSH(&assets->images, image)) {
        image_release(image);
        *why = "out of memory";
        return NULL;
    }
    return image;
}

const Image *assets_image(Assets *assets, const char *path, ImageRecipe recipe, Place place,
                          Report *report)
{
    char key[160];
    snprintf(key, sizeof key, "%s %d %d %a %a", file_key(path).text, (int)recipe.use,
             recipe.channel, recipe.base, recipe.gain);
    size_t id = NO_IMAGE;
    if (name_table_find(&assets->image_of_key, span_of(key), &id)) {
        return id == NO_IMAGE ? NULL : assets->images.items[id];
    }

    const char *why = "";
    Image *image = load_image(assets, path, &why);
    if (image) {
        image_apply_recipe(image, recipe);
    } else {
        assets->loose_ends++;
        report_warning(report, place, "cannot use the image '%s': %s", path, why);
    }
    name_table_add(&assets->image_of_key, span_of(key), image ? image->id : NO_IMAGE);
    return image;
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
    name_table_release(&assets->image_of_key);
    finder_release(&assets->finder);
    sources_release(&assets->sources);
    *assets = (Assets){0};
}

bool sources_add(SourceList *sources, const char *path)
{
    const Source source = {span_copy(span_of(path)), file_stamp(path)};
    if (!source.path || !ARRAY_PUSH(sources, source)) {
        free(source.path);
        return false;
    }
    return true;
}

bool sources_include(const SourceList *sources, const char *path)
{
    const FileStamp stamp = file_stamp(path);
    for (size_t i = 0; i < sources->count && stamp.kind != FILE_MISSING; i++) {
        if (file_stamps_same_file(stamp, sources->items[i].stamp)) {
            return true;
        }
    }
    return false;
}

void sources_release(SourceList *sources)
{
    for (size_t i = 0; i < sources->count; i++) {
        free(sources->items[i].path);
    }
    free(sources->items);
    *sources = (SourceList){0};
}
