/* Looks for the classic mistakes in a program's calls and in one of its frames. */
#ifndef VITRINE_TEACHING_FINDINGS_EXAMINE_H
#define VITRINE_TEACHING_FINDINGS_EXAMINE_H

#include "teaching/findings/checks.h"

/* Replaces the findings. `recording` may be NULL. `seen` is kept from one frame to the next. */
void examine(const Channel *channel, const Recording *recording, SiteList *seen,
             Findings *findings);

#endif
