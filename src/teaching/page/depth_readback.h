/* A depth map as something to look at. */
#ifndef VITRINE_TEACHING_PAGE_DEPTH_READBACK_H
#define VITRINE_TEACHING_PAGE_DEPTH_READBACK_H

#include "render/shadow/shadow.h"

/* The width of the part of the map that has tiles, over its height. */
float depth_readback_aspect(const Shadow *shadow);

/* Reads the map back and fills `greys`, bottom row first: black at the near plane and white at the
 * far one, evenly by distance. False when memory runs out. */
bool depth_readback(const Shadow *shadow, int width, int height, uint8_t *greys);

#endif
