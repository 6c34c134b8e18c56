/* Wavefront OBJ. */
#ifndef VITRINE_MODEL_OBJ_H
#define VITRINE_MODEL_OBJ_H

#include "model/assets.h"
#include "model/draft.h"

/* Reads the bytes of `draft->path`, which it may alter or replace, and the libraries that they
 * name. Broken statements cost a warning. False, with an error, if it cannot go on. */
bool obj_read(Bytes *file, Draft *draft, Assets *assets);

/* The same, and with the same result, whatever the size of the pieces that threads are given. */
bool obj_read_in_chunks(Bytes *file, size_t chunk_bytes, Draft *draft, Assets *assets);

#endif
