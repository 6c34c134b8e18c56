/* WebP, by libwebp if the build and the system have it. */
#ifndef VITRINE_MODEL_IMAGE_WEBP_DECODER_H
#define VITRINE_MODEL_IMAGE_WEBP_DECODER_H

#include "model/image/decoder.h"

Image *webp_decode(Bytes file, const char **why);

#endif
