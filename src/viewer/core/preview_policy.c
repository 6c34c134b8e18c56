#include "viewer/core/preview_policy.h"

#include "base/core/array.h"
#include "base/core/rect.h"

/* For a preview. Both are short of 1/30, so that the mean stays under it. */
static const double HARD_SECONDS = 1.0 / 35;
static const double EASY_SECONDS = 1.0 / 55;
static const float SCALES[] = {1, 0.7F, 0.5F, 0.35F};

/* One slow frame may only have built a shader or a depth map. An animation is watched for as long
 * as it runs, so its previews stay sharp at the cost of speed. */
static const struct {
    double slow_seconds;
    int frames_to_be_sure;
    int lowest_step;
} RULES[CAUSE_COUNT] = {
    [CAUSE_INPUT] = {1, 2, 0},
    [CAUSE_ANIMATION] = {1.0 / 12, 3, 0},
    [CAUSE_CAMERA] = {1.0 / 30, 2, COUNT_OF(SCALES) - 1},
};

enum { FRAMES_TO_SHRINK = 2, FRAMES_TO_GROW = 20 };

float preview_policy_scale(const PreviewPolicy *policy, FrameCause cause, PreviewMode preview_mode)
{
    const bool is_forced = preview_mode == PREVIEW_ALWAYS && cause == CAUSE_CAMERA;
    const bool is_slow = cause != CAUSE_NONE && preview_mode != PREVIEW_NEVER &&
                         policy->slow_frames[cause] >= RULES[cause].frames_to_be_sure;
    return is_forced || is_slow ? SCALES[int_min(policy->step, RULES[cause].lowest_step)] : 0;
}

void preview_policy_expect_slow_frames(PreviewPolicy *policy)
{
    policy->slow_frames[CAUSE_INPUT] = RULES[CAUSE_INPUT].frames_to_be_sure;
    policy->slow_frames[CAUSE_CAMERA] = RULES[CAUSE_CAMERA].frames_to_be_sure;
}

void preview_policy_note_full_frame(PreviewPolicy *policy, double seconds)
{
    for (FrameCause cause = CAUSE_INPUT; cause < CAUSE_COUNT; cause++) {
        int *count = &policy->slow_frames[cause];
        *count = seconds > RULES[cause].slow_seconds
                     ? int_min(*count + 1, RULES[cause].frames_to_be_sure)
                     : 0;
    }
    if (seconds > RULES[CAUSE_INPUT].slow_seconds) {
        policy->slow_frames[CAUSE_CAMERA] = RULES[CAUSE_CAMERA].frames_to_be_sure;
    }
}

/* An animation never rests, so full frames are tried again when its previews come easily: what
 * made them slow may have passed. Each wait is eight times the last. */
static void note_animation_preview(PreviewPolicy *policy, double seconds)
{
    enum { FIRST_WAIT = 60, MOST_RETRIES = 5 };
    /* A full frame takes two or three times as long. */
    const bool is_easy = seconds < RULES[CAUSE_ANIMATION].slow_seconds / 2;
    policy->easy_previews = is_easy ? policy->easy_previews + 1 : 0;
    if (policy->easy_previews >= FIRST_WAIT << 3 * policy->retries) {
        policy->easy_previews = policy->slow_frames[CAUSE_ANIMATION] = 0;
        policy->retries = int_min(policy->retries + 1, MOST_RETRIES);
    }
}

void preview_policy_note_preview(PreviewPolicy *policy, FrameCause cause, double seconds)
{
    if (cause == CAUSE_ANIMATION) {
        note_animation_preview(policy, seconds);
    }
    if (cause != CAUSE_CAMERA) {
        return;
    }
    const bool is_slow = seconds > HARD_SECONDS;
    if (is_slow) {
        policy->votes = int_max(policy->votes, 0) + 1;
    } else {
        policy->votes = seconds < EASY_SECONDS ? int_min(policy->votes, 0) - 1 : 0;
    }
    if (policy->votes >= FRAMES_TO_SHRINK || policy->votes <= -FRAMES_TO_GROW) {
        policy->step =
            int_max(0, int_min(policy->step + (is_slow ? 1 : -1), RULES[cause].lowest_step));
        policy->votes = 0;
    }
}
