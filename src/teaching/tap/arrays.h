/* Vertex arrays, in the program's memory or in buffer objects. */
#ifndef VITRINE_TEACHING_TAP_ARRAYS_H
#define VITRINE_TEACHING_TAP_ARRAYS_H

#include "teaching/tap/context.h"

/* Asks OpenGL which are on and where they are, if that has changed. Not within glBegin. */
void arrays_refresh(Context *context);

#endif
