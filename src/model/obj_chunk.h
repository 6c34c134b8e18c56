/* The quick way through an OBJ file. Nearly every line of a large one is a vertex or a face in its
 * plainest spelling, which means the same wherever it stands; so pieces of the file can be read at
 * the same time. Every other line is only noted, for obj.c to read in order. */
#ifndef VITRINE_MODEL_OBJ_CHUNK_H
#define VITRINE_MODEL_OBJ_CHUNK_H

#include "base/file.h"
#include "model/draft.h"

/* Lines count from the chunk's first, which is 1. */
typedef struct OtherLine {
    Span text;
    size_t line;
    DraftCounts before; /* how much plain geometry the chunk has ahead of it */
} OtherLine;

/* Starts zeroed, and keeps its memory from one text to the next. */
typedef struct ObjChunk {
    Bytes text; /* borrowed */
    Draft plain;
    ARRAY(OtherLine) others;
    size_t line_count;
    bool is_out_of_memory;
} ObjChunk;

/* Takes `size` bytes from the front of `rest`, and more to end on a whole statement. */
Bytes obj_chunk_take_text(Bytes *rest, size_t size);

/* Reads an ObjChunk's text. It touches nothing else, so any thread may call it. */
void obj_chunk_read(void *context);

void obj_chunk_release(ObjChunk *chunk);

#endif
