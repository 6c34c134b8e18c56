/* Asks OpenGL for the state that a draw is made under. The tap keeps no copy of that state machine:
 * it notes only which parts a call may have changed. */
#ifndef VITRINE_TEACHING_TAP_SNAPSHOT_H
#define VITRINE_TEACHING_TAP_SNAPSHOT_H

#include "teaching/tap/context.h"

/* Brings the context's snapshot up to date. Not within glBegin. */
void snapshot_refresh(Context *context);

/* Asks for those of the current colour, normal and texture coordinates that are not known. */
void snapshot_complete_current(Context *context);

static inline uint8_t color_byte(float channel)
{
    if (channel >= 1) {
        return UINT8_MAX;
    }
    /* NOLINTNEXTLINE(bugprone-incorrect-roundings): it is positive, and lround is a call. */
    return channel > 0 ? (uint8_t)(channel * UINT8_MAX + 0.5F) : 0;
}

static inline void color_to_bytes(vec4s color, uint8_t bytes[4])
{
    for (size_t i = 0; i < 4; i++) {
        bytes[i] = color_byte(color.raw[i]);
    }
}

#endif
