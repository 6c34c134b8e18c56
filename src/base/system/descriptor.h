/* What file.c needs of each system. */
#ifndef VITRINE_BASE_SYSTEM_DESCRIPTOR_H
#define VITRINE_BASE_SYSTEM_DESCRIPTOR_H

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

static inline bool fail(const char **why, const char *reason)
{
    *why = reason;
    return false;
}

#endif
