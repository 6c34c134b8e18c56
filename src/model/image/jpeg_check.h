/* stb_image 2.27 trusts a JPEG file's tables, and leaves its own memory if they are too long or
 * missing. So the file's segments are walked first. */
#ifndef VITRINE_MODEL_IMAGE_JPEG_CHECK_H
#define VITRINE_MODEL_IMAGE_JPEG_CHECK_H

#include "base/core/bytes.h"

#include <stdbool.h>

/* Why the file must not be decoded, as a phrase for a message; or NULL. */
const char *jpeg_check(Bytes file);

/* True if there is no such reason, and the file goes on to its end marker. */
bool jpeg_is_whole(Bytes file);

#endif
