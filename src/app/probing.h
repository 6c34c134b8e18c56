/* The pixel probe: the formula's numbers beside the pixels that the two pipelines draw. */
#ifndef VITRINE_APP_PROBING_H
#define VITRINE_APP_PROBING_H

#include "app/viewer.h"

/* Draws single pixels in the back buffer, so it comes before the frame. */
Reading probing_read(Viewer *viewer, vec2s point);

/* The vectors in place, and the numbers in the corner farthest from them. */
void probing_draw(const Canvas *canvas, const Viewer *viewer);

void probing_print(const Reading *reading, bool json, FILE *stream);

#endif
