/* libzip, reading from memory. It is loaded only when there is a zip to read. */
#ifndef VITRINE_MODEL_ASSETS_UNZIP_H
#define VITRINE_MODEL_ASSETS_UNZIP_H

#include "base/core/bytes.h"
#include "base/core/span.h"

#include <stdint.h>

typedef struct Unzip Unzip;

typedef struct ZipEntry {
    Span name; /* UTF-8 if the zip has a Unicode form of it, and else as it is stored */
    uint64_t size;
    uint64_t number;
} ZipEntry;

/* Takes over the zip's bytes in any case. NULL on failure. */
Unzip *unzip_open(Bytes zip, const char **why);

/* NULL is allowed. */
void unzip_close(Unzip *unzip);

/* Calls `take` for each regular file, until one is refused. */
bool unzip_list(Unzip *unzip, bool (*take)(void *context, ZipEntry entry, const char **why),
                void *context, const char **why);

/* Fills `into` with exactly the size that the directory gives. Any thread may call it. */
bool unzip_read(Unzip *unzip, uint64_t number, char *into, const char **why);

#endif
