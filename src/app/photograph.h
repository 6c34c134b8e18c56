/* Pictures of any size and any number of samples, from a buffer that may be small and have one. */
#ifndef VITRINE_APP_PHOTOGRAPH_H
#define VITRINE_APP_PHOTOGRAPH_H

#include "app/picture.h"
#include "app/viewer.h"

/* Draws the viewer's picture tile by tile, each as the mean of `samples` frames that are shifted by
 * parts of a pixel. The caller frees the picture, even on failure. */
bool photograph(Viewer *viewer, int samples, Picture *picture);

/* The same with alpha, and without the background or the studio's floor. */
bool photograph_cut_out(Viewer *viewer, int samples, Picture *picture);

#endif
