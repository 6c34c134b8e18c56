/* stb's resizer, of which systems have one edition or the other. */
#ifndef VITRINE_MODEL_IMAGE_RESIZER_H
#define VITRINE_MODEL_IMAGE_RESIZER_H

#include <stdbool.h>
#include <stdint.h>

/* RGBA, with edges that wrap round. False when memory runs out. */
bool resize_pixels(const uint8_t *from, int from_width, int from_height, uint8_t *to, int width,
                   int height);

#endif
