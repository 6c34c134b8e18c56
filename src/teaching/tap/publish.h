/* Hands finished frames to Vitrine. Of several windows, it follows the one that draws the most. */
#ifndef VITRINE_TEACHING_TAP_PUBLISH_H
#define VITRINE_TEACHING_TAP_PUBLISH_H

#include "teaching/tap/context.h"

void publish_after_swap(Context *context);
void publish_after_flush(Context *context, Site site);

/* When the program has gone back to GLUT. One that `is_busy` will be back again soon. */
void publish_at_rest(bool is_busy);

/* When its display function has returned. */
void publish_after_display(Context *context);

#endif
