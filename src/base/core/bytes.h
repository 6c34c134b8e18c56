/* The contents of a file, in memory. */
#ifndef VITRINE_BASE_CORE_BYTES_H
#define VITRINE_BASE_CORE_BYTES_H

#include "base/core/array.h"

#include <stdint.h>
#include <stdio.h>

/* Its owner frees `data`, which has a NUL after its last byte. */
typedef struct Bytes {
    char *data;
    size_t size;
} Bytes;

/* Reads bytes in memory as if they were an open file, for libraries that ask for that. */
typedef struct Cursor {
    Bytes bytes; /* borrowed */
    size_t at;
} Cursor;

/* Copies as many whole items as are left, up to `count`, and returns how many those were. */
static inline size_t cursor_read(Cursor *cursor, void *into, size_t item_size, size_t count)
{
    count = item_size > 0 ? size_min(count, (cursor->bytes.size - cursor->at) / item_size) : 0;
    memcpy(into, cursor->bytes.data + cursor->at, count * item_size);
    cursor->at += count * item_size;
    return count;
}

/* As fseek, but a place outside the bytes is refused. */
static inline bool cursor_seek(Cursor *cursor, int64_t offset, int origin)
{
    const uint64_t from = origin == SEEK_END   ? cursor->bytes.size
                          : origin == SEEK_CUR ? cursor->at
                                               : 0;
    const uint64_t to = from + (uint64_t)offset;
    if (to > cursor->bytes.size) {
        return false;
    }
    cursor->at = (size_t)to;
    return true;
}

#endif
