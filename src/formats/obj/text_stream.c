#include "formats/obj/text_stream.h"

#include "base/core/text.h"

#include <stdlib.h>

static bool out_of_memory(const char **why)
{
    *why = "out of memory";
    return false;
}

bool text_stream_open(TextStream *stream, InputFile *file, const char **why)
{
    *stream = (TextStream){.file = file};
    if (!text_is_wide(file->head)) {
        return true;
    }
    if (!file_read_head(file, SIZE_MAX, why) || !(text_decode(&file->head) || out_of_memory(why))) {
        return false;
    }
    file->size = file->head.size;
    return true;
}

/* What a return means depends on what follows it. */
static bool ends_line(const char *at)
{
    return at[0] == '\n' || (at[0] == '\r' && at[1] != '\r' && at[1] != '\n');
}

/* Just past the last line that surely does not go on in the next; 0 if there is none. */
static size_t last_cut(const TextPiece *piece)
{
    /* A byte-order mark will become blanks, and may hide a backslash. */
    static const char END_OF_MARK = '\xBF';
    size_t cut = 0;
    for (size_t i = piece->count - 1; i > 0; i--) {
        const char *at = &piece->items[i - 1];
        if (cut == 0) {
            cut = ends_line(at) ? i : 0;
        } else if (*at == '\\' || *at == END_OF_MARK) {
            cut = 0;
        } else if (!is_blank(*at)) {
            break;
        }
    }
    return cut;
}

bool text_stream_take(TextStream *stream, size_t size, TextPiece *piece, const char **why)
{
    InputFile *file = stream->file;
    TextPiece *unfinished = &stream->unfinished;
    piece->count = 0;
    if (unfinished->count > 0 && !ARRAY_APPEND(piece, unfinished->items, unfinished->count)) {
        return out_of_memory(why);
    }
    size_t cut = 0;
    for (bool is_last = false; cut == 0 && !is_last; size = piece->count) {
        size = size < file->size - file->taken ? size : file->size - file->taken;
        if (!ARRAY_RESERVE(piece, piece->count + size + TEXT_PADDING)) {
            return out_of_memory(why);
        }
        if (!file_take(file, piece->items + piece->count, &size, why)) {
            return false;
        }
        piece->count += size;
        is_last = file->taken == file->size;
        cut = is_last ? piece->count : last_cut(piece);
    }
    unfinished->count = 0;
    if (cut < piece->count && !ARRAY_APPEND(unfinished, piece->items + cut, piece->count - cut)) {
        return out_of_memory(why);
    }
    piece->count = cut;
    memset(piece->items + cut, 0, TEXT_PADDING);
    return true;
}

void text_stream_release(TextStream *stream)
{
    free(stream->unfinished.items);
}
