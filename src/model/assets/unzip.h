/* minizip, reading from memory. */
#ifndef VITRINE_MODEL_ASSETS_UNZIP_H
#define VITRINE_MODEL_ASSETS_UNZIP_H

#include "base/core/bytes.h"
#include "base/core/span.h"

#include <stdint.h>

typedef struct ZipEntry {
    Span name;
    uint64_t size;
    uint64_t place, number;
} ZipEntry;

/* Calls `take` for each regular file, until one is refused. */
bool unzip_list(Bytes zip, bool (*take)(void *context, ZipEntry entry, const char **why),
                void *context, const char **why);

/* Fills `into` with exactly the size that the directory gives. */
bool unzip_read(Bytes zip, ZipEntry entry, char *into, const char **why);

#endif
