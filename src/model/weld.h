/* Finds the positions that are in the same place. */
#ifndef VITRINE_MODEL_WELD_H
#define VITRINE_MODEL_WELD_H

#include "base/geometry.h"

#include <stddef.h>

/* For each position, the index of the first that equals it. The caller frees the array.
 * NULL when memory runs out. */
uint32_t *weld(const Precise3 *positions, size_t count);

#endif
