/* Paths as text. Nothing here touches the disk. */
#ifndef VITRINE_BASE_CORE_PATH_H
#define VITRINE_BASE_CORE_PATH_H

#include "base/core/limits.h"
#include "base/core/span.h"

typedef struct Path {
    char text[LIMIT_PATH_BYTES];
} Path;

/* The parts of "maps/oak.2k.png" are "maps/", "oak.2k.png", "oak.2k" and ".png". */
Span path_folder(const char *path);
const char *path_name(const char *path);
Span path_stem(const char *path);
const char *path_extension(const char *path);

/* Puts `name` in `folder`, unless it is absolute. `folder` may be `out`'s own text.
 * False if the result is too long. */
bool path_join(Path *out, Span folder, Span name);

/* Turns each %20 and the like into its byte. False if there was none. */
bool path_decode_percents(char *text);

/* False unless it is a file:// address. */
bool path_from_uri(Span uri, Path *path);

#endif
