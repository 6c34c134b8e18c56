#include "formats/assimp/helper_files.h"

#include "base/core/text.h"

#include <stdlib.h>

typedef struct HelperFile {
    struct aiFile functions;
    Bytes bytes;
    size_t at;
} HelperFile;

static size_t on_read(struct aiFile *handle, char *into, size_t size, size_t count)
{
    HelperFile *file = (HelperFile *)handle;
    count = size > 0 ? size_min(count, (file->bytes.size - file->at) / size) : 0;
    memcpy(into, file->bytes.data + file->at, count * size);
    file->at += count * size;
    return count;
}

static size_t on_tell(struct aiFile *handle)
{
    return ((const HelperFile *)handle)->at;
}

static size_t on_size(struct aiFile *handle)
{
    return ((const HelperFile *)handle)->bytes.size;
}

static enum aiReturn on_seek(struct aiFile *handle, size_t offset, enum aiOrigin origin)
{
    HelperFile *file = (HelperFile *)handle;
    const size_t to = offset + (origin == aiOrigin_END   ? file->bytes.size
                                : origin == aiOrigin_CUR ? file->at
                                                         : 0);
    file->at = to <= file->bytes.size ? to : file->at;
    return file->at == to ? aiReturn_SUCCESS : aiReturn_FAILURE;
}

static struct aiFile *on_open(struct aiFileIO *handle, const char *name, const char *mode)
{
    const HelperFiles *files = (const HelperFiles *)handle;
    const Span folder = path_folder(files->model_path);
    const bool is_model = strcmp(name, files->model_path) == 0;
    const char *relative =
        strncmp(name, folder.start, span_length(folder)) == 0 ? name + span_length(folder) : name;
    const char *why = "";
    Path found;
    if (*mode != 'r' || (!is_model && !finder_find(&files->assets->finder, files->model_path,
                                                   span_of(relative), &found))) {
        return NULL;
    }
    HelperFile *file = calloc(1, sizeof *file);
    if (!file || !assets_read(files->assets, is_model ? name : found.text, LIMIT_MODEL_BYTES,
                              &file->bytes, &why)) {
        free(file);
        return NULL;
    }
    /* Assimp reads little of UTF-16. */
    const Span start = {file->bytes.data, file->bytes.data + file->bytes.size};
    if (span_starts_with(start, "\xFF\xFE") || span_starts_with(start, "\xFE\xFF")) {
        text_decode(&file->bytes);

        const size_t blanks = strspn(file->bytes.data, " ");
        memmove(file->bytes.data, file->bytes.data + blanks, (file->bytes.size -= blanks) + 1);
    }
    file->functions = (struct aiFile){
        .ReadProc = on_read, .TellProc = on_tell, .FileSizeProc = on_size, .SeekProc = on_seek};
    return &file->functions;
}

static void on_close(struct aiFileIO *unused, struct aiFile *handle)
{
    (void)unused;
    HelperFile *file = (HelperFile *)handle;
    free(file->bytes.data);
    free(file);
}

HelperFiles helper_files_of(Assets *assets, const char *model_path)
{
    return (HelperFiles){{on_open, on_close, NULL}, assets, model_path};
}
