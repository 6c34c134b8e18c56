#include "app/pace.h"

#include "base/array.h"
#include "base/rect.h"

static const double SLOW_SECONDS = 1.0 / 30;
static const double EASY_SECONDS = 1.0 / 55;
static const double STALLED_SECONDS = 1;
static const float SCALES[] = {1, 0.7F, 0.5F, 0.35F};

/* One slow frame may only have built a shader or a depth map. */
enum { FRAMES_TO_BE_SURE = 2, FRAMES_TO_GROW = 20 };

bool pace_wants_sketch(const Pace *pace, Sketching sketching)
{
    return sketching == SKETCH_ALWAYS ||
           (sketching == SKETCH_WHEN_SLOW && pace->slow_frames >= FRAMES_TO_BE_SURE);
}

float pace_scale(const Pace *pace)
{
    return SCALES[pace->step];
}

void pace_expect_slow_frames(Pace *pace)
{
    pace->slow_frames = FRAMES_TO_BE_SURE;
}

void pace_note_frame(Pace *pace, bool was_sketch, double seconds)
{
    const bool is_slow = seconds > SLOW_SECONDS;
    if (!was_sketch) {
        const int weight = seconds > STALLED_SECONDS ? FRAMES_TO_BE_SURE : 1;
        pace->slow_frames = is_slow ? int_min(pace->slow_frames + weight, FRAMES_TO_BE_SURE) : 0;
        return;
    }
    if (is_slow) {
        pace->votes = int_max(pace->votes, 0) + 1;
    } else {
        pace->votes = seconds < EASY_SECONDS ? int_min(pace->votes, 0) - 1 : 0;
    }
    if (pace->votes >= FRAMES_TO_BE_SURE || pace->votes <= -FRAMES_TO_GROW) {
        pace->step = int_max(0, int_min(pace->step + (is_slow ? 1 : -1), COUNT_OF(SCALES) - 1));
        pace->votes = 0;
    }
}
