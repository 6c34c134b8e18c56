/* What the keys do. */
#ifndef VITRINE_APP_WINDOW_KEYBOARD_H
#define VITRINE_APP_WINDOW_KEYBOARD_H

#include "app/window/menu.h"

/* Starts zeroed. */
typedef struct Keyboard {
    /* By key code, so that a key comes up as what it went down as, whatever else has changed. */
    bool is_down[KEY_CODES];
    Motion motions[KEY_CODES];
    unsigned long owner; /* of the keyboard, when the last key went down */
} Keyboard;

/* Each is true if the window has to be drawn again. */
bool keyboard_press(Keyboard *keyboard, Session *session, Menu *menu, const KeyEvent *event);
bool keyboard_release(Keyboard *keyboard, Session *session, int code);
bool keyboard_release_all(Keyboard *keyboard, Session *session);

/* Lets go of keys whose release has gone to another window. */
bool keyboard_check(Keyboard *keyboard, Session *session);

#endif
