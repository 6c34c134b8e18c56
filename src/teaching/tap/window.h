/* The window that the current context draws in. */
#ifndef VITRINE_TEACHING_TAP_WINDOW_H
#define VITRINE_TEACHING_TAP_WINDOW_H

#include "base/core/rect.h"

/* On the screen, from its top left. Empty if there is none. */
Rect window_place(void);

#endif
