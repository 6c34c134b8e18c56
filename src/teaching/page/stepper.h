/* Walking through a frame: depth, dim, mask, lit, then glass piece by piece. No GL here. */
#ifndef VITRINE_TEACHING_PAGE_STEPPER_H
#define VITRINE_TEACHING_PAGE_STEPPER_H

#include "scene/core/settings.h"

/* One step on or back, and round through the whole frame. `pieces` is how many the glass has. */
void stepper_step(Settings *settings, int direction, int pieces);

/* Empty for the whole frame. */
void stepper_describe(const Settings *settings, int pieces, char *out, size_t size);

#endif
