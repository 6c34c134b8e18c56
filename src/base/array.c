#include "base/array.h"

#include "base/memory.h"

#include <stdint.h>
#include <stdlib.h>

enum { SMALLEST_CAPACITY = 8 };

void *array_grow(void *items, size_t *capacity, size_t needed, size_t item_size)
{
    size_t grown = *capacity + *capacity / 2 + SMALLEST_CAPACITY;
    if (grown < needed) {
        grown = needed;
    }
    void *moved =
        grown <= SIZE_MAX / 2 / item_size ? memory_resize(items, grown * item_size) : NULL;
    if (!moved) {
        return items;
    }
    *capacity = grown;
    return moved;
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
