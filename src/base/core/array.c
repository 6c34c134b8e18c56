#include "base/core/array.h"

#include <stdint.h>
#include <stdlib.h>

enum { SMALLEST_CAPACITY = 8, SMALLEST_LEAPING = 1 << 20, LARGEST_LEAPING = 32 << 20 };

void *array_grow(void *items, size_t *capacity, size_t needed, size_t item_size)
{
    /* Moving a large array is slow, and pages that are never touched take only addresses. */
    const size_t bytes = *capacity * item_size;
    const bool leaps =
        SIZE_MAX > UINT32_MAX && bytes >= SMALLEST_LEAPING && bytes < LARGEST_LEAPING;
    size_t grown = leaps ? 4 * *capacity : *capacity + *capacity / 2 + SMALLEST_CAPACITY;
    if (grown < needed) {
        grown = needed;
    }
    void *moved = grown <= SIZE_MAX / 2 / item_size ? realloc(items, grown * item_size) : NULL;
    if (!moved) {
        return items;
    }
    *capacity = grown;
    return moved;
}

void *array_shrink(void *items, size_t *capacity, size_t count, size_t item_size)
{
    *capacity = count;
    if (count == 0) {
        free(items);
        return NULL;
    }
    void *moved = realloc(items, count * item_size);
    return moved ? moved : items;
}

void *array_allocate(size_t count, size_t item_size)
{
    return calloc(count > 0 ? count : 1, item_size);
}

size_t array_power_of_two_above(size_t count)
{
    size_t power = 1;
    while (power <= count && power <= SIZE_MAX / 2) {
        power *= 2;
    }
    return power;
}
