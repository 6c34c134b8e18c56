/* Decides which frames are sketches, and how small, from how long the last ones took. */
#ifndef VITRINE_APP_PACE_H
#define VITRINE_APP_PACE_H

#include <stdbool.h>

typedef enum Sketching { SKETCH_WHEN_SLOW, SKETCH_NEVER, SKETCH_ALWAYS } Sketching;

/* Why a frame is drawn. The more the eye has to follow, the sooner speed is worth detail. */
typedef enum Stir {
    STIR_NONE,
    STIR_INPUT,     /* a key, the menu or a message has changed something */
    STIR_ANIMATION, /* things move before a camera that does not */
    STIR_CAMERA,
    STIR_COUNT
} Stir;

/* Starts zeroed. */
typedef struct Pace {
    int slow_frames[STIR_COUNT]; /* full ones in a row that were too slow for each */
    int step;                    /* down from full size */
    int votes; /* sketches in a row that were too slow, or if negative had time to spare */
    int easy_sketches, retries; /* of an animation */
} Pace;

/* A sketch's share of the window's width and height, or 0 for a full frame. */
float pace_sketch_scale(const Pace *pace, Stir stir, Sketching sketching);

/* Before any full frame has shown it. */
void pace_expect_slow_frames(Pace *pace);

void pace_note_full_frame(Pace *pace, double seconds);
void pace_note_sketch(Pace *pace, Stir stir, double seconds);

#endif
