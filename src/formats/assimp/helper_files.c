#include "formats/assimp/helper_files.h"

#include "base/core/text.h"

#include <stdlib.h>

typedef struct HelperFile {
    struct aiFile functions;
    Cursor cursor; /* its bytes are owned here */
} HelperFile;

static size_t on_read(struct aiFile *handle, char *into, size_t size, size_t count)
{
    return cursor_read(&((HelperFile *)handle)->cursor, into, size, count);
}

static size_t on_tell(struct aiFile *handle)
{
    return ((const HelperFile *)handle)->cursor.at;
}

static size_t on_size(struct aiFile *handle)
{
    return ((const HelperFile *)handle)->cursor.bytes.size;
}

static enum aiReturn on_seek(struct aiFile *handle, size_t offset, enum aiOrigin origin)
{
    const int from = origin == aiOrigin_END   ? SEEK_END
                     : origin == aiOrigin_CUR ? SEEK_CUR
                                              : SEEK_SET;
    const bool is_there = cursor_seek(&((HelperFile *)handle)->cursor, (ptrdiff_t)offset, from);
    return is_there ? aiReturn_SUCCESS : aiReturn_FAILURE;
}

static struct aiFile *on_open(struct aiFileIO *handle, const char *name, const char *mode)
{
    HelperFiles *files = (HelperFiles *)handle;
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
                              &file->cursor.bytes, &why)) {
        free(file);
        return NULL;
    }
    /* Assimp reads little of UTF-16. */
    const Span start = {file->cursor.bytes.data, file->cursor.bytes.data + file->cursor.bytes.size};
    if (span_starts_with(start, "\xFF\xFE") || span_starts_with(start, "\xFE\xFF")) {
        text_decode(&file->cursor.bytes);

        const size_t blanks = strspn(file->cursor.bytes.data, " ");
        memmove(file->cursor.bytes.data, file->cursor.bytes.data + blanks,
                (file->cursor.bytes.size -= blanks) + 1);
    }
    if (is_model) {
        /* Assimp opens it several times, and the warnings would be the same each time. */
        files->mending.report->warning_count = 0;
        helper_mend(file->cursor.bytes, name, &files->mending);
    }
    file->functions = (struct aiFile){
        .ReadProc = on_read, .TellProc = on_tell, .FileSizeProc = on_size, .SeekProc = on_seek};
    return &file->functions;
}

static void on_close(struct aiFileIO *unused, struct aiFile *handle)
{
    (void)unused;
    HelperFile *file = (HelperFile *)handle;
    free(file->cursor.bytes.data);
    free(file);
}

HelperFiles helper_files_of(Assets *assets, const char *model_path, Report *report)
{
    return (HelperFiles){{on_open, on_close, NULL}, assets, model_path, {.report = report}};
}
