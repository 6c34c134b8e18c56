/* Puts things in order from far to near, in linear time. */
#ifndef VITRINE_RENDER_GLASS_DEPTH_SORT_H
#define VITRINE_RENDER_GLASS_DEPTH_SORT_H

#include <stddef.h>
#include <stdint.h>

typedef struct Ranked {
    float depth;
    uint32_t item;
} Ranked;

/* Deepest first. Items at the same depth all stay, in the order that they came. `scratch` has
 * room for `count`. */
void depth_sort(Ranked *items, Ranked *scratch, size_t count);

#endif
