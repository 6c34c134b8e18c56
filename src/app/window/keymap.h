/* Which of our keys each key of this keyboard is. Ours are named as on a US keyboard.
 *
 * Movement and digits go by place. Any other goes to the key that types it. If that is taken or
 * there is none, it goes to its place, and failing that to a key that movement has left free. */
#ifndef VITRINE_APP_WINDOW_KEYMAP_H
#define VITRINE_APP_WINDOW_KEYMAP_H

#include "viewer/desktop/input.h"

/* Added to a key that is pressed with Ctrl, where that makes a difference. */
enum { WITH_CTRL = 1 << 24 };

typedef struct Keymap {
    Layout layout;
    uint32_t key_in_place[KEY_PLACES]; /* 0 for none */
} Keymap;

Keymap keymap_of(const Layout *layout);

/* KEY_NONE if it is none of ours. */
uint32_t keymap_key(const Keymap *keymap, const KeyEvent *event);

/* Copies `text`, with each {x} replaced by what is printed on the key that is our x. */
void keymap_spell(const Keymap *keymap, const char *text, char *out, size_t size);

#endif
