/* Display lists. The tap calls a list's segments one by one, and can ask for the state between. The
 * program's own list is made too, of calls of the segments. */
#ifndef VITRINE_TEACHING_TAP_LISTS_H
#define VITRINE_TEACHING_TAP_LISTS_H

#include "teaching/tap/faults.h"

/* Puts a copy of the context's batch in the list that is being made. */
void lists_keep_batch(Context *context);

#endif
