/* Watches what a display function leaves behind on the matrix stacks. What the keys' functions do
 * to them is the program's own business. */
#ifndef VITRINE_TEACHING_TAP_AUDIT_H
#define VITRINE_TEACHING_TAP_AUDIT_H

#include "teaching/tap/faults.h"

void audit_begin_display(Context *context);
void audit_end_display(Context *context);

/* Comes after a call has been carried out, by itself or in a display list. */
void audit_call(const Call *call, Changes changes);

#endif
