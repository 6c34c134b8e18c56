/* A GL context with no window to look at. */
#ifndef VITRINE_APP_HEADLESS_H
#define VITRINE_APP_HEADLESS_H

#include "base/report.h"

typedef struct Headless {
    int width, height; /* of the buffer, which may be smaller than was asked for */
    void *display;     /* EGL's */
} Headless;

/* Makes a context current. EGL needs no display for that; a build without it opens a window. */
bool headless_open(Headless *headless, int width, int height, Report *report);
void headless_close(Headless *headless);

#endif
