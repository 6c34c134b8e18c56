/* The contents of a file, in memory. */
#ifndef VITRINE_BASE_CORE_BYTES_H
#define VITRINE_BASE_CORE_BYTES_H

#include <stddef.h>

/* Its owner frees `data`, which has a NUL after its last byte. */
typedef struct Bytes {
    char *data;
    size_t size;
} Bytes;

#endif
