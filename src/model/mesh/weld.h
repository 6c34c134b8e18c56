/* Finds the positions that are in the same place. */
#ifndef VITRINE_MODEL_MESH_WELD_H
#define VITRINE_MODEL_MESH_WELD_H

#include "base/core/geometry.h"

#include <stddef.h>

/* For each position, the index of the first that equals it. The caller frees the array.
 * NULL when memory runs out. */
uint32_t *weld(const Precise3 *positions, size_t count);

/* Does the same for a list that is still growing. Starts zeroed; its owner frees `slots`. */
typedef struct Welder {
    uint32_t *slots; /* index + 1, or 0 if free */
    size_t size, used;
} Welder;

/* Makes room for that many more places. False when memory runs out. */
bool welder_reserve(Welder *welder, const Precise3 *positions, size_t more);

/* The first index that it has been shown for the place where `index` is. There must be room. */
uint32_t welder_first(Welder *welder, const Precise3 *positions, uint32_t index);

#endif
