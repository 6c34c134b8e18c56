/* Bytes that are written as text, as in a data: address. */
#ifndef VITRINE_BASE_CORE_BASE64_H
#define VITRINE_BASE_CORE_BASE64_H

#include "base/core/bytes.h"
#include "base/core/span.h"

/* Blanks are skipped, and either alphabet will do. False, with a phrase, on failure. */
bool base64_decode(Span text, Bytes *bytes, const char **why);

#endif
