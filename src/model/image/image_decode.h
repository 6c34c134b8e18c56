/* From an image file of any format to pixels. */
#ifndef VITRINE_MODEL_IMAGE_IMAGE_DECODE_H
#define VITRINE_MODEL_IMAGE_IMAGE_DECODE_H

#include "base/core/bytes.h"
#include "model/image/image.h"

/* What is in the file tells its format, and `path` only for those that have no signature. Returns
 * NULL and a phrase for a message on failure; the phrase lasts until this thread's next call. */
Image *image_decode(Bytes file, const char *path, const char **why);

#endif
