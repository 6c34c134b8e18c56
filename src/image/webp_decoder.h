/* WebP, by libwebp if the build and the system have it. */
#ifndef VITRINE_IMAGE_WEBP_DECODER_H
#define VITRINE_IMAGE_WEBP_DECODER_H

#include "image/decoder.h"

Image *webp_decode(Bytes file, const char **why);

#endif
