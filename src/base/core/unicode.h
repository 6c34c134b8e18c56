/* Names from files, which may be in any encoding and hold anything. */
#ifndef VITRINE_BASE_CORE_UNICODE_H
#define VITRINE_BASE_CORE_UNICODE_H

#include "base/core/span.h"

#include <stdint.h>
#include <stdio.h>

enum { UTF8_MOST_BYTES = 4, UNICODE_REPLACEMENT = 0xFFFD };

/* Removes one character from text that is not empty. A byte that is not part of valid UTF-8 is
 * read as Windows-1252, the commonest legacy code page. */
uint32_t unicode_take(Span *text);

/* Writes one character as UTF-8 and returns the number of bytes. */
size_t unicode_put(uint32_t character, char *out);

bool unicode_is_utf8(Span text);

/* True if it is not UTF-8, or may be so by chance, as many a short Chinese name in GBK is. */
bool unicode_may_be_legacy(Span text);

/* Copies `text` as UTF-8 that a terminal shows and never obeys, cut to fit `size` bytes. */
void unicode_copy_printable(Span text, char *out, size_t size);

/* Prints `text` as a quoted JSON string. */
void unicode_print_json(const char *text, FILE *stream);

#endif
