/* Comparing names that have been written on different computers. */
#ifndef VITRINE_BASE_CORE_LOOSE_KEY_H
#define VITRINE_BASE_CORE_LOOSE_KEY_H

#include "base/core/span.h"

/* A key that is the same for names that differ only in case, accents or Unicode composition.
 * The caller frees it. NULL when memory runs out. */
char *loose_key_of(Span name);

#endif
