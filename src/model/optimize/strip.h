/* Joins triangles into one triangle strip. A driver compiles a display list in a time that goes by
 * the number of indices, and a strip has about half as many. */
#ifndef VITRINE_MODEL_OPTIMIZE_STRIP_H
#define VITRINE_MODEL_OPTIMIZE_STRIP_H

#include <stddef.h>
#include <stdint.h>

enum { STRIP_MOST_TRIANGLES = 1024 };

/* Rewrites `count` triangles in place, and returns the strip's length. It has the same triangles,
 * wound the same way, and between its runs some with a repeated corner, which cover nothing.
 * Returns 0, with the triangles as they were, if a strip would not be shorter. */
size_t strip_make(uint32_t *indices, size_t count);

#endif
