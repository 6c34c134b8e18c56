/* Pictures of any size and any number of samples, from a buffer that may be small and have one;
 * and PNG files of them. */
#ifndef VITRINE_VIEWER_CORE_SCREENSHOT_H
#define VITRINE_VIEWER_CORE_SCREENSHOT_H

#include "viewer/core/viewer.h"

/* Its owner frees `pixels`, even if taking it failed. */
typedef struct Screenshot {
    int width, height;
    int channels;    /* 3, or 4 with alpha */
    uint8_t *pixels; /* bottom row first, as GL reads them */
} Screenshot;

/* One drawing of the back buffer. */
typedef struct TileRequest {
    Rect tile;               /* the part of the viewer's picture that it is to hold */
    vec2s jitter;            /* in pixels */
    const vec3s *background; /* or NULL for the scene's own */
} TileRequest;

typedef struct ScreenshotJob {
    Viewer *viewer;
    int samples;
    bool (*draw)(void *context, TileRequest request);
    void *context;
} ScreenshotJob;

/* Tile by tile, each as the mean of `samples` drawings that are shifted by parts of a pixel. */
bool screenshot_take(const ScreenshotJob *job, Screenshot *screenshot);

/* The same with alpha, and without the background or the studio's floor. */
bool screenshot_take_cut_out(const ScreenshotJob *job, Screenshot *screenshot);

/* A failure leaves an existing file as it was. */
bool screenshot_save(const Screenshot *screenshot, const char *path, Report *report);

/* As the first of vitrine-001.png, vitrine-002.png, ... that the current folder lacks. */
bool screenshot_save_new(const Screenshot *screenshot, Path *path, Report *report);

#endif
