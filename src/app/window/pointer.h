/* What the mouse does. Positions are pixels from the window's top left corner. */
#ifndef VITRINE_APP_WINDOW_POINTER_H
#define VITRINE_APP_WINDOW_POINTER_H

#include "app/window/menu.h"

typedef enum Button { BUTTON_LEFT, BUTTON_MIDDLE, BUTTON_RIGHT } Button;
typedef enum Drag {
    DRAG_NONE,
    DRAG_ORBIT,
    DRAG_PAN,
    DRAG_LIGHT,
    DRAG_DIVIDER,
    DRAG_KNOB,
    DRAG_HANDLE,
    DRAG_SLIDER,
    DRAG_SECTION
} Drag;

/* Starts zeroed. */
typedef struct Pointer {
    Menu menu;
    Drag drag;
    int dragged; /* which handle or slider */
    vec2s at;
    vec2s pressed_at;
    bool has_dragged;    /* farther than a click would */
    double clicked_when; /* the last click, if it could start a double one */
    vec2s clicked_at;
    vec2s knob_origin; /* where the knob last took a step */
    bool knob_has_turned;
    int moves_until_centered; /* to ignore, at most, while the pointer is on its way there */
} Pointer;

/* Each is true if the picture has to be drawn again. `modified` is the drag that a held key asks
 * for, or DRAG_NONE. */
bool pointer_press(Pointer *pointer, Session *session, Button button, Drag modified, vec2s at);
bool pointer_release(Pointer *pointer, Session *session, vec2s at);
bool pointer_move(Pointer *pointer, Session *session, vec2s at);

/* Mouse look must never run out of window. True if the pointer is to be put in the middle now. */
bool pointer_wants_centering(Pointer *pointer, const Session *session);

/* Positive notches zoom in, scroll a list up, or raise the lesson's value that the pointer is on.
 */
void pointer_turn_wheel(Session *session, int notches, vec2s at);

#endif
