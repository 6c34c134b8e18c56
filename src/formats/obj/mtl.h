/* Wavefront material libraries. */
#ifndef VITRINE_FORMATS_OBJ_MTL_H
#define VITRINE_FORMATS_OBJ_MTL_H

#include "formats/obj/material_names.h"
#include "model/assets/assets.h"

/* True for the statements that give a material its colours and maps. */
bool mtl_knows(Span keyword);

/* Reads the decoded `text` of the library at `path`, which it may alter. Only the materials that
 * `names` asks for are filled in, so images that nothing uses are never opened. `model_path` is a
 * second place from which to look for images. */
void mtl_read(Bytes text, const char *path, const char *model_path, MaterialNames *names,
              Assets *assets);

#endif
