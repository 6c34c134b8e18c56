/* Bicubic Bezier patches, from a file: the number of patches, a line of 16 indices for each, the
 * number of points, and a line of x, y, z for each. */
#ifndef VITRINE_MODEL_SHAPES_PATCHES_H
#define VITRINE_MODEL_SHAPES_PATCHES_H

#include "model/assets/assets.h"
#include "model/mesh/draft.h"

/* Reads `draft->path` and cuts each patch into `level` by `level` cells. False with an error. */
bool patches_read(Draft *draft, size_t level, Assets *assets);

#endif
