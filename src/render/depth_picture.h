/* A depth map as something to look at. */
#ifndef VITRINE_RENDER_DEPTH_PICTURE_H
#define VITRINE_RENDER_DEPTH_PICTURE_H

#include "render/shadow.h"

/* The width of the part of the map that has tiles, over its height. */
float depth_picture_aspect(const Shadow *shadow);

/* Reads the map back and fills `greys`, bottom row first: black at the near plane and white at the
 * far one, evenly by distance. False when memory runs out. */
bool depth_picture_read(const Shadow *shadow, int width, int height, uint8_t *greys);

#endif
