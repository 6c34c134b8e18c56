/* Windows' key messages and layouts, in our terms. */
#ifndef VITRINE_VIEWER_DESKTOP_KEYS_WINDOWS_H
#define VITRINE_VIEWER_DESKTOP_KEYS_WINDOWS_H

#include "viewer/desktop/input.h"

#include <windows.h>

/* From the two parameters of WM_KEYDOWN and its like. The pointer's place is left 0. */
KeyEvent key_event_of(WPARAM virtual_key, LPARAM details);

Layout layout_read(void);

#endif
