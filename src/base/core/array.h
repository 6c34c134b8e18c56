/* Growable arrays. A zeroed array is empty; its owner frees `items`. */
#ifndef VITRINE_BASE_CORE_ARRAY_H
#define VITRINE_BASE_CORE_ARRAY_H

#include <stdbool.h>
#include <stddef.h>
#include <string.h>

#define COUNT_OF(table) (sizeof(table) / sizeof((table)[0]))

/* NOLINTBEGIN(bugprone-macro-parentheses): a type cannot be put in parentheses. */
#define ARRAY(type)      \
    struct {             \
        type *items;     \
        size_t count;    \
        size_t capacity; \
    }
/* NOLINTEND(bugprone-macro-parentheses) */

/* Items may be pointers, and then the size of a pointer is what is meant. */
#define ARRAY_ITEM_SIZE(array) sizeof(*(array)->items) /* NOLINT(bugprone-sizeof-expression) */

/* These are false when memory runs out, and then leave the array as it was. */
#define ARRAY_RESERVE(array, needed)                                                        \
    ((needed) <= (array)->capacity ||                                                       \
     ((array)->items =                                                                      \
          array_grow((array)->items, &(array)->capacity, (needed), ARRAY_ITEM_SIZE(array)), \
      (needed) <= (array)->capacity))

#define ARRAY_PUSH(array, ...)                   \
    (ARRAY_RESERVE(array, (array)->count + 1) && \
     ((array)->items[(array)->count++] = (__VA_ARGS__), true))

#define ARRAY_APPEND(array, source, length)                                               \
    (ARRAY_RESERVE(array, (array)->count + (length)) &&                                   \
     (memcpy((array)->items + (array)->count, (source), (length)*ARRAY_ITEM_SIZE(array)), \
      (array)->count += (length), true))

/* Drops the items from `kept` on, and gives their memory back. */
#define ARRAY_SHRINK(array, kept)                     \
    ((array)->count = size_min((array)->count, kept), \
     (array)->items =                                 \
         array_shrink((array)->items, &(array)->capacity, (array)->count, ARRAY_ITEM_SIZE(array)))

static inline size_t size_min(size_t a, size_t b)
{
    return a < b ? a : b;
}

void *array_shrink(void *items, size_t *capacity, size_t count, size_t item_size);

/* The work behind ARRAY_RESERVE. Returns the items, moved or not. */
void *array_grow(void *items, size_t *capacity, size_t needed, size_t item_size);

/* Zeroed memory for `count` items, or NULL. Unlike calloc, a count of 0 is never a failure. */
void *array_allocate(size_t count, size_t item_size);

/* A size for a hash table. */
size_t array_power_of_two_above(size_t count);

#endif
