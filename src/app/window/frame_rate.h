/* How fast the last frames were drawn. Time spent waiting for the user does not count. */
#ifndef VITRINE_APP_WINDOW_FRAME_RATE_H
#define VITRINE_APP_WINDOW_FRAME_RATE_H

#include <stddef.h>

enum { FRAMES_REMEMBERED = 120 };

/* Starts zeroed. */
typedef struct FrameTimes {
    double seconds[FRAMES_REMEMBERED];
    size_t count; /* ever added */
} FrameTimes;

/* In frames a second; all 0 before the first frame. */
typedef struct FrameRate {
    double least, mean, most;
} FrameRate;

void frame_times_add(FrameTimes *times, double seconds);
FrameRate frame_times_rate(const FrameTimes *times);

#endif
