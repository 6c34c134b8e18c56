/* JPEG by libjpeg-turbo, which is several times as fast as stb_image and can decode at a smaller
 * size. The library is optional, and is loaded when it is first needed. */
#ifndef VITRINE_MODEL_IMAGE_JPEG_DECODER_H
#define VITRINE_MODEL_IMAGE_JPEG_DECODER_H

#include "base/core/bytes.h"
#include "model/image/image.h"

#include <stdatomic.h>

enum { JPEG_MOST_HALVINGS = 3 };

bool jpeg_decoder_is_present(void);

/* NULL if there is anything at all unusual, for stb_image to have its say; or if it is cancelled.
 */
Image *jpeg_decode_reduced(Bytes file, int halvings, const atomic_bool *cancelled);

#endif
