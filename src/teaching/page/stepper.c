#include "teaching/page/stepper.h"

#include "base/core/rect.h"

#include <stdio.h>

void stepper_step(Settings *settings, int direction, int pieces)
{
    const int shown = settings->glass_pieces > 0 ? int_min(settings->glass_pieces, pieces) : pieces;
    const int count = STAGE_GLASS + pieces;
    const int now = settings->stage == STAGE_GLASS ? STAGE_LIT + shown : (int)settings->stage;
    const int next = (now + direction + count) % count;
    settings->stage = (Stage)int_min(next, STAGE_GLASS);
    settings->glass_pieces = int_max(next - STAGE_LIT, 0);
}

void stepper_describe(const Settings *settings, int pieces, char *out, size_t size)
{
    static const char *const NAMES[STAGE_GLASS] = {
        "", "Depth from the light", "Dim: without the shadowed lights",
        "Mask: where the comparison passes", "Lit: that light, added"};
    if (settings->stage == STAGE_GLASS) {
        snprintf(out, size, "Glass: piece %d of %d",
                 settings->glass_pieces > 0 ? int_min(settings->glass_pieces, pieces) : pieces,
                 pieces);
    } else {
        snprintf(out, size, "%s", NAMES[settings->stage]);
    }
}
