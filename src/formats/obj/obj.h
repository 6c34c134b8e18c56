/* Wavefront OBJ. */
#ifndef VITRINE_FORMATS_OBJ_OBJ_H
#define VITRINE_FORMATS_OBJ_OBJ_H

#include "model/assets/assets.h"
#include "model/mesh/draft.h"

/* Reads `draft->path`, which is open with its head read, and the libraries that it
 * names. Broken statements cost a warning. False, with an error, if it cannot go on. */
bool obj_read(InputFile *file, Draft *draft, Assets *assets);

/* The same, and with the same result, whatever the size of the pieces that threads are given. */
bool obj_read_in_chunks(InputFile *file, size_t chunk_bytes, Draft *draft, Assets *assets);

#endif
