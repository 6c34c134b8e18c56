/* Decides which frames are previews, and how small, from how long the last ones took. */
#ifndef VITRINE_VIEWER_CORE_PREVIEW_POLICY_H
#define VITRINE_VIEWER_CORE_PREVIEW_POLICY_H

#include <stdbool.h>

typedef enum PreviewMode { PREVIEW_WHEN_SLOW, PREVIEW_NEVER, PREVIEW_ALWAYS } PreviewMode;

/* Why a frame is drawn. The more the eye has to follow, the sooner speed is worth detail. */
typedef enum FrameCause {
    CAUSE_NONE,
    CAUSE_INPUT,     /* a key, the menu or a message has changed something */
    CAUSE_ANIMATION, /* things move before a camera that does not */
    CAUSE_CAMERA,
    CAUSE_COUNT
} FrameCause;

/* Starts zeroed. */
typedef struct PreviewPolicy {
    int slow_frames[CAUSE_COUNT]; /* full ones in a row that were too slow for each */
    int step;                     /* down from full size */
    int votes; /* previews in a row that were too slow, or if negative had time to spare */
    int easy_previews, retries; /* of an animation */
} PreviewPolicy;

/* A preview's share of the window's width and height, or 0 for a full frame. */
float preview_policy_scale(const PreviewPolicy *policy, FrameCause cause, PreviewMode preview_mode);

/* Before any full frame has shown it. */
void preview_policy_expect_slow_frames(PreviewPolicy *policy);

void preview_policy_note_full_frame(PreviewPolicy *policy, double seconds);
void preview_policy_note_preview(PreviewPolicy *policy, FrameCause cause, double seconds);

#endif
