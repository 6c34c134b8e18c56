/* What the window system tells and GLUT does not: which key it was, and what is dropped on the
 * window. GLUT gives only a Latin-1 character, which is none on a Russian keyboard and another when
 * Ctrl is down. */
#ifndef VITRINE_VIEWER_DESKTOP_INPUT_H
#define VITRINE_VIEWER_DESKTOP_INPUT_H

#include "base/system/folder.h"

#include <stdint.h>

/* A key is a character, or one of these, which lie beyond Unicode. */
enum {
    KEY_NONE = 0,
    KEY_BACKSPACE = '\b',
    KEY_TAB = '\t',
    KEY_ENTER = '\r',
    KEY_ESCAPE = 27,
    KEY_LEFT = 0x110000,
    KEY_RIGHT,
    KEY_UP,
    KEY_DOWN,
    KEY_HOME,
    KEY_END,
    KEY_PAGE_UP,
    KEY_PAGE_DOWN,
    KEY_F1,
    KEY_PAD_0 = KEY_F1 + 12,
    KEY_PAD_POINT = KEY_PAD_0 + 10,
};

#define KEY_F(number) (KEY_F1 + (number)-1)
#define KEY_PAD(number) (KEY_PAD_0 + (number))

/* A key's place is the character that it has on a US keyboard, without Shift. */
enum { KEY_PLACES = 128, KEY_CODES = 256 };

/* What the key in each place types on this keyboard, in lower case; 0 for nothing. */
typedef struct Layout {
    uint32_t keys[KEY_PLACES];
} Layout;

typedef struct KeyEvent {
    int code;       /* below KEY_CODES, and the same when the key comes up */
    uint32_t place; /* or 0 outside the main block; the keypad has its KEY_PAD */
    uint32_t key;   /* what it types, with Shift and AltGr but without Ctrl */
    bool has_ctrl, is_shifted;
    int x, y; /* of the pointer */
} KeyEvent;

typedef struct InputHandlers {
    void (*key_down)(const KeyEvent *event); /* again and again while it is held */
    void (*key_up)(const KeyEvent *event);
    void (*keyboard_lost)(void);
    void (*files_dropped)(const NameList *paths);
} InputHandlers;

/* For the current window. GLUT's main loop then calls the handlers, in their turn among its own
 * callbacks. This takes over glutEntryFunc. */
void input_connect(const InputHandlers *handlers);

/* As it is now: the user can change it at any time. */
Layout input_layout(void);

/* Tells apart the windows that can have the keyboard. With no window manager, nothing reports
 * losing it, and a key that is released elsewhere would seem held for ever. */
unsigned long input_keyboard_owner(void);

bool input_any_key_is_down(void);

/* True if a key, a click, a drag or the window manager is waiting. The event stays for GLUT. */
bool input_is_waiting(void);

#endif
