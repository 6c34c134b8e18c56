/* meshoptimizer's two ways of leaving triangles out. The library is optional, and is loaded when it
 * is first needed. */
#ifndef VITRINE_MODEL_OPTIMIZE_SIMPLIFIER_H
#define VITRINE_MODEL_OPTIMIZE_SIMPLIFIER_H

#include "base/core/geometry.h"

#include <stddef.h>

typedef struct Simplification {
    const vec3s *positions;
    size_t stride, vertex_count;
    const uint32_t *indices;
    size_t index_count, wanted_count;
    float most_error; /* in the positions' units */
    bool keeps_border;

    uint32_t *kept; /* with room for all the indices */
    size_t kept_count;
    float error;
} Simplification;

bool simplifier_is_present(void);

/* Collapses edges, and opens no crack where two vertices are in one place. Both are false without
 * the library or the memory. */
bool simplify_finely(Simplification *job);

/* Merges all the vertices in each cell of a grid: many times as fast, and blind to seams. */
bool simplify_roughly(Simplification *job);

#endif
