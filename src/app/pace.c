#include "app/pace.h"

#include "base/array.h"
#include "base/rect.h"

/* For a sketch. Both are short of 1/30, so that the mean stays under it. */
static const double HARD_SECONDS = 1.0 / 35;
static const double EASY_SECONDS = 1.0 / 55;
static const float SCALES[] = {1, 0.7F, 0.5F, 0.35F};

/* One slow frame may only have built a shader or a depth map. An animation is watched for as long
 * as it runs, so its sketches stay sharp at the cost of speed. */
static const struct {
    double slow_seconds;
    int frames_to_be_sure;
    int lowest_step;
} RULES[STIR_COUNT] = {
    [STIR_INPUT] = {1, 2, 0},
    [STIR_ANIMATION] = {1.0 / 12, 3, 0},
    [STIR_CAMERA] = {1.0 / 30, 2, COUNT_OF(SCALES) - 1},
};

enum { FRAMES_TO_SHRINK = 2, FRAMES_TO_GROW = 20 };

float pace_sketch_scale(const Pace *pace, Stir stir, Sketching sketching)
{
    const bool is_forced = sketching == SKETCH_ALWAYS && stir == STIR_CAMERA;
    const bool is_slow = stir != STIR_NONE && sketching != SKETCH_NEVER &&
                         pace->slow_frames[stir] >= RULES[stir].frames_to_be_sure;
    return is_forced || is_slow ? SCALES[int_min(pace->step, RULES[stir].lowest_step)] : 0;
}

void pace_expect_slow_frames(Pace *pace)
{
    pace->slow_frames[STIR_INPUT] = RULES[STIR_INPUT].frames_to_be_sure;
    pace->slow_frames[STIR_CAMERA] = RULES[STIR_CAMERA].frames_to_be_sure;
}

void pace_note_full_frame(Pace *pace, double seconds)
{
    for (Stir stir = STIR_INPUT; stir < STIR_COUNT; stir++) {
        int *count = &pace->slow_frames[stir];
        *count = seconds > RULES[stir].slow_seconds
                     ? int_min(*count + 1, RULES[stir].frames_to_be_sure)
                     : 0;
    }
    if (seconds > RULES[STIR_INPUT].slow_seconds) {
        pace->slow_frames[STIR_CAMERA] = RULES[STIR_CAMERA].frames_to_be_sure;
    }
}

/* An animation never rests, so full frames are tried again when its sketches come easily: what
 * made them slow may have passed. Each wait is eight times the last. */
static void note_animation_sketch(Pace *pace, double seconds)
{
    enum { FIRST_WAIT = 60, MOST_RETRIES = 5 };
    pace->easy_sketches = seconds < EASY_SECONDS ? pace->easy_sketches + 1 : 0;
    if (pace->easy_sketches >= FIRST_WAIT << 3 * pace->retries) {
        pace->easy_sketches = pace->slow_frames[STIR_ANIMATION] = 0;
        pace->retries = int_min(pace->retries + 1, MOST_RETRIES);
    }
}

void pace_note_sketch(Pace *pace, Stir stir, double seconds)
{
    if (stir == STIR_ANIMATION) {
        note_animation_sketch(pace, seconds);
    }
    if (stir != STIR_CAMERA) {
        return;
    }
    const bool is_slow = seconds > HARD_SECONDS;
    if (is_slow) {
        pace->votes = int_max(pace->votes, 0) + 1;
    } else {
        pace->votes = seconds < EASY_SECONDS ? int_min(pace->votes, 0) - 1 : 0;
    }
    if (pace->votes >= FRAMES_TO_SHRINK || pace->votes <= -FRAMES_TO_GROW) {
        pace->step = int_max(0, int_min(pace->step + (is_slow ? 1 : -1), RULES[stir].lowest_step));
        pace->votes = 0;
    }
}
