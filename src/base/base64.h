/* Bytes that are written as text, as in a data: address. */
#ifndef VITRINE_BASE_BASE64_H
#define VITRINE_BASE_BASE64_H

#include "base/bytes.h"
#include "base/span.h"

/* Blanks are skipped, and either alphabet will do. False, with a phrase, on failure. */
bool base64_decode(Span text, Bytes *bytes, const char **why);

#endif
