/* TIFF, by libtiff if the build and the system have it. */
#ifndef VITRINE_MODEL_IMAGE_TIFF_DECODER_H
#define VITRINE_MODEL_IMAGE_TIFF_DECODER_H

#include "model/image/decoder.h"

Image *tiff_decode(Bytes file, const char **why);

#endif
