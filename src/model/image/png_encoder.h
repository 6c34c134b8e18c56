/* Pixels as a PNG file. */
#ifndef VITRINE_MODEL_IMAGE_PNG_ENCODER_H
#define VITRINE_MODEL_IMAGE_PNG_ENCODER_H

#include "base/core/bytes.h"

#include <stdbool.h>
#include <stdint.h>

/* The pixels are bottom row first, with 3 or 4 channels. False when memory runs out. */
bool png_encode(const uint8_t *pixels, int width, int height, int channels, Bytes *file);

#endif
