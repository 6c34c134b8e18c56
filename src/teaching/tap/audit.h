/* Watches what a display function leaves behind on the matrix stacks. What the keys' functions do
 * to them is the program's own business. */
#ifndef VITRINE_TEACHING_TAP_AUDIT_H
#define VITRINE_TEACHING_TAP_AUDIT_H

#include "teaching/tap/faults.h"

void audit_begin_display(Context *context);
void audit_end_display(Context *context);

/* Each comes after a call of that kind has been carried out. */
void audit_push(const Call *call);
void audit_pop(const Call *call);
void audit_load(const Call *call);
void audit_multiply(const Call *call, bool aims_camera);

/* After a part of a display list, which may have done those to either stack. */
void audit_list(const Call *call, Changes changes);

#endif
