/* What happens inside a display list is hidden in the driver, so the tap cuts each list into
 * segments: some draws, and then one call that changes the state. Each is a list of its own. */
#ifndef VITRINE_TEACHING_TAP_SEGMENTS_H
#define VITRINE_TEACHING_TAP_SEGMENTS_H

#include "teaching/tap/context.h"

/* Their names start here, where no program would choose one. */
enum { FIRST_SEGMENT = 1 << 24 };

/* These work on the list that is being made. */
void segment_open(Context *context);
void segment_close(Context *context);

/* Closes the segment, whose last call that is, and opens the next. */
void segment_end_with(Context *context, const char *call, Site site);

/* Puts it before the open segment, and takes over its batch. */
void segment_add_item(Context *context, ListItem item);

#endif
