/* Display lists. What happens inside one is hidden in the driver, so the tap cuts each into
 * segments that begin where a draw does. It calls them one by one, and can ask for the state
 * between. The program's own list is made too, of calls of the segments. */
#ifndef VITRINE_TEACHING_TAP_LISTS_H
#define VITRINE_TEACHING_TAP_LISTS_H

#include "teaching/tap/faults.h"

/* Comes before a draw goes into the list that is being made. */
void lists_begin_draw(Context *context);

/* Puts a copy of the context's batch in that list. */
void lists_keep_batch(Context *context);

#endif
