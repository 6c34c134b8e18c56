/* What the decoders share. Each is like image_decode, for a file that starts like its format. */
#ifndef VITRINE_MODEL_IMAGE_DECODER_H
#define VITRINE_MODEL_IMAGE_DECODER_H

#include "base/core/bytes.h"
#include "base/core/report.h"
#include "model/image/image.h"

/* A phrase for `*why`. */
const char *decoder_phrase(const char *format, ...) PRINTF_LIKE(1, 2);

/* False, with the reason, if no image may have that size. */
bool decoder_allows(int64_t width, int64_t height, const char **why);

/* image_create for a size that a file claims. */
Image *decoder_create_image(int64_t width, int64_t height, const char **why);

/* Releases the image, which may be NULL, and returns NULL. */
Image *decoder_fail(Image *image, const char *phrase, const char **why);

#endif
