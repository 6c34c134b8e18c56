/* A level that is quick to make, and good for previews alone. */
#ifndef VITRINE_MODEL_OPTIMIZE_ROUGH_LEVEL_H
#define VITRINE_MODEL_OPTIMIZE_ROUGH_LEVEL_H

#include "model/mesh/mesh.h"

/* With at most `wanted` triangles. NULL without the simplifier or the memory. */
Mesh *rough_level_create(const Mesh *mesh, size_t wanted);

#endif
