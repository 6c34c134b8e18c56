/* The legacy code pages that names may be in. Nothing in a file says which, so callers try each
 * and keep the one that names something that exists. */
#ifndef VITRINE_BASE_SYSTEM_CODE_PAGE_H
#define VITRINE_BASE_SYSTEM_CODE_PAGE_H

#include "base/core/span.h"

enum { CODE_PAGE_COUNT = 17 };

/* Reads `text` in code page number `page` and writes it as a UTF-8 string. False if it is not
 * valid there, or does not fit. */
bool code_page_to_utf8(size_t page, Span text, char *out, size_t size);

#endif
