/* What file.c and each system's part of it need of each other. */
#ifndef VITRINE_BASE_SYSTEM_DESCRIPTOR_H
#define VITRINE_BASE_SYSTEM_DESCRIPTOR_H

#include "base/core/limits.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* For reading; -1 on failure. Other programs may still write to the file, or rename it. */
intptr_t descriptor_open(const char *path);

/* Reads at most `*size` bytes and sets that to how many it got, which is 0 only at the end. */
bool descriptor_read(intptr_t descriptor, uint64_t at, char *into, size_t *size);

void descriptor_close(intptr_t descriptor);

/* Why this thread's last call of the system failed. */
const char *descriptor_last_error(void);

typedef struct TemporaryName {
    char text[LIMIT_PATH_BYTES + 64];
} TemporaryName;

/* A name that nothing has yet, in the folder of `path`, so that renaming it to that is one step. */
TemporaryName file_temporary_name(const char *path, unsigned long process);

static inline bool fail(const char **why, const char *reason)
{
    *why = reason;
    return false;
}

#endif
