/* X's key events and layouts, in our terms. */
#ifndef VITRINE_VIEWER_DESKTOP_KEYS_X11_H
#define VITRINE_VIEWER_DESKTOP_KEYS_X11_H

#include "viewer/desktop/input.h"

#include <X11/Xlib.h>

/* Each key code's place, which the server knows by names such as AD01. */
typedef struct KeyPlaces {
    uint32_t of_code[KEY_CODES];
} KeyPlaces;

KeyPlaces key_places_read(Display *display);
KeyEvent key_event_of(XKeyEvent event, const KeyPlaces *places);
Layout layout_read(Display *display, const KeyPlaces *places);

#endif
