/* Opens a model in any of the formats that Vitrine reads. */
#ifndef VITRINE_FORMATS_OPENING_MODEL_FILE_H
#define VITRINE_FORMATS_OPENING_MODEL_FILE_H

#include "model/assets/assets.h"
#include "model/mesh/mesh.h"

/* True if the name ends like a model's, in any letter case. A zip may hold anything, and does not
 * count. */
bool model_file_is_known(const char *path);

/* Returns a mesh that the caller releases, whose images live in `assets`; or NULL with an error.
 * `plate` is the only one to read of a slicer's project, counting from 1; or 0 for all. */
Mesh *model_file_load(const char *path, size_t plate, Assets *assets, Report *report);

#endif
