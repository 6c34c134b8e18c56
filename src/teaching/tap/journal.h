/* Writes down the frame that a context is drawing. */
#ifndef VITRINE_TEACHING_TAP_JOURNAL_H
#define VITRINE_TEACHING_TAP_JOURNAL_H

#include "teaching/tap/context.h"

/* With the state as it is now. `list_site` is the call of its display list, or 0. */
void journal_add(Context *context, const Batch *batch, Site list_site);

/* Its record, with the counts brought up to date. */
const FrameRecord *journal_record(Journal *journal);

#endif
