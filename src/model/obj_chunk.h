/* The quick way through an OBJ file. Nearly every line of a large one is a vertex or a face in its
 * plainest spelling, which means the same wherever it stands; so pieces of the file can be read at
 * the same time. Every other line is only noted, for obj.c to read in order. */
#ifndef VITRINE_MODEL_OBJ_CHUNK_H
#define VITRINE_MODEL_OBJ_CHUNK_H

#include "base/text_stream.h"
#include "model/draft.h"

/* Lines count from the chunk's first, which is 1. */
typedef struct OtherLine {
    Span text;
    size_t line;
    DraftCounts before; /* how much plain geometry the chunk has ahead of it */
} OtherLine;

typedef struct ObjChunk {
    TextPiece text;
    Draft plain;
    ARRAY(OtherLine) others;
    size_t line_count;
} ObjChunk;

/* Returns false to stop. The chunk and its text last only for the call. */
typedef bool (*ChunkTaker)(void *context, const ObjChunk *chunk);

/* Reads the file in chunks of about `size` bytes, on all cores, and hands them to `take` one at a
 * time and in order. False, with an error in the draft's report, if that did not reach the end. */
bool obj_chunks_read(OpenFile *file, size_t size, const Draft *draft, ChunkTaker take,
                     void *context);

#endif
