/* Threads that take an OBJ file from the disk to its reader, a chunk at a time. */
#ifndef VITRINE_FORMATS_OBJ_OBJ_WORKERS_H
#define VITRINE_FORMATS_OBJ_OBJ_WORKERS_H

#include "formats/obj/obj_chunk.h"

/* Returns false to stop. The chunk and its text last only for the call. */
typedef bool (*ChunkTaker)(void *context, const ObjChunk *chunk);

/* Reads the file in chunks of about `size` bytes, on all cores, and hands them to `take` one at a
 * time and in order. False, with an error in the draft's report, if that did not reach the end. */
bool obj_workers_run(InputFile *file, size_t size, const Draft *draft, ChunkTaker take,
                     void *context);

#endif
