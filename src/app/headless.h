/* A GL context with no window to look at. */
#ifndef VITRINE_APP_HEADLESS_H
#define VITRINE_APP_HEADLESS_H

#include "app/options.h"

typedef struct Headless {
    int width, height; /* of the buffer, which need not be the picture's */
    int depth_bits;
    void *display; /* EGL's */
} Headless;

/* Makes a context current. EGL needs no display for that; a build without it opens a window. */
bool headless_open(Headless *headless, const Options *options, Report *report);
void headless_close(Headless *headless);

#endif
