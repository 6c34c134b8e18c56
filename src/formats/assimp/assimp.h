/* The formats that Assimp reads for us. It is optional, and runs in a helper process: it then costs
 * other runs nothing, and its crash or hang is an error like another. */
#ifndef VITRINE_FORMATS_ASSIMP_ASSIMP_H
#define VITRINE_FORMATS_ASSIMP_ASSIMP_H

#include "model/assets/assets.h"
#include "model/mesh/draft.h"

#define ASSIMP_HELPER_OPTION "--assimp-helper"

bool assimp_is_built_in(void);

/* Reads the file at the draft's path. `format` is its name, for messages. */
bool assimp_read_named(const char *format, Draft *draft, Assets *assets);

#endif
