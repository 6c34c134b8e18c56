/* PBM, PGM and PPM, as text or binary, with any maximum value. stb_image reads past its buffer on
 * those of 16 bits, and scales none. */
#ifndef VITRINE_MODEL_IMAGE_PNM_DECODER_H
#define VITRINE_MODEL_IMAGE_PNM_DECODER_H

#include "model/image/decoder.h"

Image *pnm_decode(Bytes file, const char **why);

#endif
