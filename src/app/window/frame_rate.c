#include "app/window/frame_rate.h"

#include <math.h>

void frame_times_add(FrameTimes *times, double seconds)
{
    times->seconds[times->count++ % FRAMES_REMEMBERED] = fmax(seconds, 1e-6);
}

FrameRate frame_times_rate(const FrameTimes *times)
{
    FrameRate rate = {0};
    double total = 0;
    for (size_t i = 0; i < times->count && i < FRAMES_REMEMBERED; i++) {
        const double speed = 1 / times->seconds[i];
        total += times->seconds[i];
        rate = (FrameRate){i == 0 ? speed : fmin(rate.least, speed), (double)(i + 1) / total,
                           fmax(rate.most, speed)};
    }
    return rate;
}
