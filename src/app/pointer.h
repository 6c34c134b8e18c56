/* What the mouse does. Positions are pixels from the window's top left corner. */
#ifndef VITRINE_APP_POINTER_H
#define VITRINE_APP_POINTER_H

#include "app/viewer.h"

typedef enum Button { BUTTON_LEFT, BUTTON_MIDDLE, BUTTON_RIGHT } Button;
typedef enum Drag { DRAG_NONE, DRAG_ORBIT, DRAG_PAN } Drag;

/* Starts zeroed. */
typedef struct Pointer {
    Drag drag;
    vec2s at;
    int moves_until_centered; /* to ignore, at most, while the pointer is on its way there */
} Pointer;

/* Each is true if the picture has to be drawn again. */
bool pointer_press(Pointer *pointer, Viewer *viewer, Button button, bool shifted, vec2s at);
bool pointer_release(Pointer *pointer, Viewer *viewer, vec2s at);
bool pointer_move(Pointer *pointer, Viewer *viewer, vec2s at);

/* Mouse look must never run out of window. True if the pointer is to be put in the middle now. */
bool pointer_wants_centering(Pointer *pointer, const Viewer *viewer);

/* Positive notches zoom in. */
void pointer_turn_wheel(Viewer *viewer, int notches);

#endif
