/* A finished picture in memory, and PNG files of it. */
#ifndef VITRINE_APP_PICTURE_H
#define VITRINE_APP_PICTURE_H

#include "base/path.h"
#include "base/report.h"

#include <stdint.h>

/* Its owner frees `pixels`. */
typedef struct Picture {
    int width, height;
    int channels;    /* 3, or 4 with alpha */
    uint8_t *pixels; /* bottom row first, as GL reads them */
} Picture;

bool picture_allocate(Picture *picture, int width, int height, int channels, Report *report);

static inline size_t picture_size(const Picture *picture)
{
    return (size_t)picture->width * (size_t)picture->height * (size_t)picture->channels;
}

/* Copies the bottom left corner of the back buffer into a picture with three channels. */
void picture_read_back_buffer(Picture *picture);

/* A failure leaves an existing file as it was. */
bool picture_write(const Picture *picture, const char *path, Report *report);

/* Writes the first of vitrine-001.png, vitrine-002.png, ... that the current folder lacks. */
bool picture_write_new(const Picture *picture, Path *path, Report *report);

#endif
