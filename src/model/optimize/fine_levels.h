/* Levels of detail that can stand in for a mesh where their error is less than a pixel. */
#ifndef VITRINE_MODEL_OPTIMIZE_FINE_LEVELS_H
#define VITRINE_MODEL_OPTIMIZE_FINE_LEVELS_H

#include "model/mesh/mesh.h"

#include <stdatomic.h>

typedef struct LevelRequest {
    size_t fewest_triangles; /* the last level has no more than this, if seams allow */
    size_t workers;
    const atomic_bool *cancelled;
} LevelRequest;

/* Adds levels with a quarter of the triangles, and then each with 0.6 of the one before. It adds
 * fewer, or none, without the simplifier or the memory. */
void fine_levels_add(const Mesh *mesh, LevelRequest request, LevelList *levels);

#endif
