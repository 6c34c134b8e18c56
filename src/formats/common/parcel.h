/* What passes between the program and a helper process: blocks of bytes, each after its length.
 * Both ends are the same build, so a block may be an array of structures as it lies in memory. An
 * answer starts with an error, which is empty if all went well. */
#ifndef VITRINE_FORMATS_COMMON_PARCEL_H
#define VITRINE_FORMATS_COMMON_PARCEL_H

#include "base/core/span.h"

#include <stdio.h>

void parcel_put(FILE *stream, const void *data, size_t size);
void parcel_put_text(FILE *stream, const char *text);

/* Each is false if `rest` does not start with such a block. */
bool parcel_take(Span *rest, Span *block);
bool parcel_take_exactly(Span *rest, void *into, size_t size);

#endif
