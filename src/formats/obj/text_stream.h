/* A text file in pieces of whole lines, so that a large one is never all in memory. */
#ifndef VITRINE_FORMATS_OBJ_TEXT_STREAM_H
#define VITRINE_FORMATS_OBJ_TEXT_STREAM_H

#include "base/core/array.h"
#include "base/system/file.h"

/* So many NULs follow a piece, for parsers that look at several bytes at once. */
enum { TEXT_PADDING = 16 };

typedef ARRAY(char) TextPiece;

typedef struct TextStream {
    InputFile *file;      /* borrowed */
    TextPiece unfinished; /* what was read past the last piece's end */
} TextStream;

/* The file's head must have been read. Wide text is read whole, to be made UTF-8. */
bool text_stream_open(TextStream *stream, InputFile *file, const char **why);

/* Replaces `piece` with about `size` more bytes, or with none at the end. It ends with a line that
 * no backslash continues, and has yet to go through text_decode_narrow. */
bool text_stream_take(TextStream *stream, size_t size, TextPiece *piece, const char **why);

void text_stream_release(TextStream *stream);

#endif
