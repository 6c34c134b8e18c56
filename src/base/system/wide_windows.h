/* Text is UTF-8 in all of Vitrine, and UTF-16 in the calls of Windows. */
#ifndef VITRINE_BASE_SYSTEM_WIDE_WINDOWS_H
#define VITRINE_BASE_SYSTEM_WIDE_WINDOWS_H

#include "base/core/path.h"

#include <windows.h>

typedef struct WidePath {
    wchar_t text[LIMIT_PATH_BYTES];
} WidePath;

/* All three are false if the result does not fit. */
bool wide_of_text(const char *text, WidePath *wide);
bool wide_to_path(const wchar_t *wide, Path *path);

/* Absolute, and marked with \\?\ if it is too long to go without. */
bool wide_of_path(const char *path, WidePath *wide);

#endif
