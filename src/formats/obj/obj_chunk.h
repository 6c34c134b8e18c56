/* The quick way through an OBJ file. Nearly every line of a large one is a vertex or a face in its
 * plainest spelling, which means the same wherever it stands; so pieces of the file can be read at
 * the same time. Every other line is only noted, for obj.c to read in order. */
#ifndef VITRINE_FORMATS_OBJ_OBJ_CHUNK_H
#define VITRINE_FORMATS_OBJ_OBJ_CHUNK_H

#include "formats/obj/text_stream.h"
#include "model/mesh/draft.h"

/* Lines count from the chunk's first, which is 1. */
typedef struct OtherLine {
    Span text;
    size_t line;
    DraftCounts before; /* how much plain geometry the chunk has ahead of it */
} OtherLine;

/* A negative index counts back from the latest, perhaps into an earlier chunk. It is kept as this
 * plus its place from the chunk's first, which is far above any plain index. */
#define CHUNK_FIRST_INDEX UINT32_C(0xC0000000)

static inline bool chunk_index_is_relative(uint32_t index)
{
    return index > INT32_MAX && index != DRAFT_ABSENT;
}

typedef struct ObjChunk {
    TextPiece text;
    Draft plain;
    ARRAY(OtherLine) others;
    size_t line_count;
    bool has_relative_indices;
} ObjChunk;

/* Decodes the text and fills in the rest, keeping the memory from last time. It touches nothing
 * else, so any thread may call it. False when memory runs out. */
bool obj_chunk_parse(ObjChunk *chunk);

void obj_chunk_release(ObjChunk *chunk);

#endif
