#include "app/window/keymap.h"

#include "base/core/unicode.h"

static const char BY_PLACE[] = "wasdc 1234567890";
static const char BY_LETTER[] = "befghijklmnopqrtuvxyz,.[]-=";

static bool is_among(uint32_t key, const char *keys)
{
    return key > 0 && key < KEY_PLACES && strchr(keys, (int)key);
}

static bool is_letter(uint32_t key)
{
    return key >= 'a' && key <= 'z';
}

/* 0 if there is none. */
static uint32_t place_of(const Keymap *keymap, uint32_t key)
{
    uint32_t place = KEY_PLACES - 1;
    while (place > 0 && keymap->key_in_place[place] != key) {
        place--;
    }
    return place;
}

typedef enum Claim { CLAIM_TYPED, CLAIM_PLACE, CLAIM_LEFT_OVER, CLAIMS } Claim;

static bool may_take(const Layout *layout, uint32_t key, uint32_t place, Claim claim)
{
    const uint32_t typed = layout->keys[place];
    if (claim == CLAIM_TYPED) {
        return typed == key;
    }
    /* Nobody should quit by pressing a key that has another Latin letter on it. Zooming keeps its
     * signs. */
    if ((key == 'q' && is_letter(typed)) || is_among(typed, "+-=")) {
        return false;
    }
    return claim == CLAIM_PLACE ? place == key : is_letter(typed);
}

Keymap keymap_of(const Layout *layout)
{
    Keymap keymap = {.layout = *layout};
    for (const char *key = BY_PLACE; *key; key++) {
        keymap.key_in_place[(unsigned char)*key] = (unsigned char)*key;
    }
    for (Claim claim = 0; claim < CLAIMS; claim++) {
        for (const char *letter = BY_LETTER; *letter; letter++) {
            const uint32_t key = (unsigned char)*letter;
            bool is_placed = place_of(&keymap, key) > 0;
            for (uint32_t place = 1; place < KEY_PLACES && !is_placed; place++) {
                is_placed = !keymap.key_in_place[place] && may_take(layout, key, place, claim);
                keymap.key_in_place[place] = is_placed ? key : keymap.key_in_place[place];
            }
        }
    }
    return keymap;
}

static uint32_t key_without_ctrl(const Keymap *keymap, const KeyEvent *event)
{
    const uint32_t typed =
        event->key >= 'A' && event->key <= 'Z' ? event->key - 'A' + 'a' : event->key;
    /* Without Num Lock, some of the keypad is arrows, Home and the page keys. */
    if (event->place >= KEY_PLACES) {
        return typed >= KEY_LEFT ? typed : event->place;
    }
    /* Signs are what they type, wherever the layout hides them. */
    const bool is_sign =
        is_among(typed, "+_-=,.[]") && (event->is_shifted || !is_among(event->place, BY_PLACE));
    if (event->place == 0 || is_sign) {
        return typed;
    }
    return keymap->key_in_place[event->place];
}

uint32_t keymap_key(const Keymap *keymap, const KeyEvent *event)
{
    const uint32_t key = key_without_ctrl(keymap, event);
    /* Ctrl makes no movement, so the key with the letter on it is free for that. */
    if (event->has_ctrl && is_letter(event->key | ' ')) {
        return WITH_CTRL | event->key | ' ';
    }
    return event->has_ctrl && (is_letter(key) || key >= KEY_PAD_0) ? WITH_CTRL | key : key;
}

/* For the Latin, Greek and Cyrillic alphabets, whatever the locale. */
static uint32_t capital_of(uint32_t letter)
{
    const bool is_small = is_letter(letter) ||
                          (letter >= 0xE0 && letter <= 0xFE && letter != 0xF7) ||
                          (letter >= 0x3B1 && letter <= 0x3C9 && letter != 0x3C2) ||
                          (letter >= 0x430 && letter <= 0x44F);
    return is_small ? letter - 0x20 : letter;
}

/* 0 if no key is ours. */
static uint32_t label_of(const Keymap *keymap, uint32_t key)
{
    const uint32_t place = place_of(keymap, key);
    if (place == 0) {
        return is_letter(key) ? 0 : key;
    }
    /* A dead key types nothing by itself. */
    return capital_of(keymap->layout.keys[place] ? keymap->layout.keys[place] : place);
}

void keymap_spell(const Keymap *keymap, const char *text, char *out, size_t size)
{
    size_t used = 0;
    for (; *text && used + UTF8_MOST_BYTES < size; text++) {
        if (*text != '{') {
            out[used++] = *text;
            continue;
        }
        const uint32_t label = label_of(keymap, (unsigned char)text[1]);
        used += label ? unicode_put(label, out + used) : 0;
        text += strlen("x}");
    }
    out[used] = '\0';
}
