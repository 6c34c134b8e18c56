/* What a PNG file's chunks tell without its pixels. */
#ifndef VITRINE_MODEL_IMAGE_PNG_CHECK_H
#define VITRINE_MODEL_IMAGE_PNG_CHECK_H

#include "base/core/bytes.h"

#include <stdbool.h>

/* True if it goes on to its last chunk, and has no way of being transparent. */
bool png_is_whole_and_opaque(Bytes file, bool checks_sums);

#endif
