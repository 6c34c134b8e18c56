/* Pictures of any size and any number of samples, from a buffer that may be small and have one. */
#ifndef VITRINE_APP_PHOTOGRAPH_H
#define VITRINE_APP_PHOTOGRAPH_H

#include "app/picture.h"
#include "render/frame.h"

typedef struct Photographer {
    Renderer *renderer;
    int samples;
} Photographer;

/* Draws the shot tile by tile, each as the mean of `samples` frames that are shifted by parts of a
 * pixel. The caller frees the picture, even on failure. */
bool photograph(const Photographer *photographer, const Pose *pose, const Settings *settings,
                Shot shot, Picture *picture, Report *report);

/* The same with alpha, and without the background or the studio's floor. */
bool photograph_cut_out(const Photographer *photographer, const Pose *pose,
                        const Settings *settings, Shot shot, Picture *picture, Report *report);

#endif
