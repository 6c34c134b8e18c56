/* Decides which frames are sketches, and how small, from how long the last ones took. */
#ifndef VITRINE_APP_PACE_H
#define VITRINE_APP_PACE_H

#include <stdbool.h>

typedef enum Sketching { SKETCH_WHEN_SLOW, SKETCH_NEVER, SKETCH_ALWAYS } Sketching;

/* Starts zeroed. */
typedef struct Pace {
    int slow_frames; /* full ones, in a row */
    int step;        /* down from full size */
    int votes;       /* sketches in a row that were too slow, or if negative had time to spare */
} Pace;

/* For a frame in which the camera has moved. */
bool pace_wants_sketch(const Pace *pace, Sketching sketching);

/* A sketch's share of the window's width and height. */
float pace_scale(const Pace *pace);

void pace_expect_slow_frames(Pace *pace);
void pace_note_frame(Pace *pace, bool was_sketch, double seconds);

#endif
