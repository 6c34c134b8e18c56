#include "viewer/desktop/keys_x11.h"

#include "base/core/span.h"
#include "base/system/library.h"

#include <X11/XKBlib.h>
#include <X11/Xutil.h>
#include <X11/keysym.h>

/* A name is a row's two letters and a column's two digits, or else stands for itself. */
static uint32_t place_named(const char name[XkbKeyNameLength])
{
    static const char *const ROWS[][2] = {{"AE", "1234567890-="},
                                          {"AD", "qwertyuiop[]"},
                                          {"AC", "asdfghjkl;'"},
                                          {"AB", "zxcvbnm,./"}};
    static const struct {
        const char *name;
        uint32_t place;
    } OTHERS[] = {{"TLDE", '`'}, {"BKSL", '\\'}, {"SPCE", ' '}, {"KPDL", KEY_PAD_POINT}};
    for (size_t i = 0; i < COUNT_OF(ROWS) && is_digit(name[2]) && is_digit(name[3]); i++) {
        const int column = 10 * (name[2] - '0') + name[3] - '1';
        if (memcmp(name, ROWS[i][0], 2) == 0 && column >= 0 && column < (int)strlen(ROWS[i][1])) {
            return (unsigned char)ROWS[i][1][column];
        }
    }
    for (size_t i = 0; i < COUNT_OF(OTHERS); i++) {
        if (memcmp(name, OTHERS[i].name, XkbKeyNameLength) == 0) {
            return OTHERS[i].place;
        }
    }
    return memcmp(name, "KP", 2) == 0 && is_digit(name[2]) ? (uint32_t)KEY_PAD(name[2] - '0') : 0;
}

KeyPlaces key_places_read(Display *display)
{
    KeyPlaces places = {{0}};
    XkbDescPtr keyboard = XkbGetMap(display, 0, XkbUseCoreKbd);
    if (keyboard && XkbGetNames(display, XkbKeyNamesMask, keyboard) == Success &&
        keyboard->names->keys) {
        for (int code = keyboard->min_key_code; code <= keyboard->max_key_code; code++) {
            places.of_code[code] = place_named(keyboard->names->keys[code].name);
        }
    }
    XkbFreeKeyboard(keyboard, 0, True);
    return places;
}

/* Latin-1 is its own symbols. The tables for other alphabets are libxkbcommon's, which every
 * desktop has; without it, their keys still work by place. */
static uint32_t character_of(KeySym symbol)
{
    enum { LOW_BITS = 0x7F };
    uint32_t (*to_unicode)(uint32_t symbol) = NULL;
    const LibraryFunction wanted = {"xkb_keysym_to_utf32", &to_unicode};
    if (symbol <= UINT8_MAX) {
        return (uint32_t)symbol;
    }
    if ((symbol >= XK_BackSpace && symbol <= XK_Escape) || symbol == XK_KP_Enter ||
        (symbol >= XK_KP_Multiply && symbol <= XK_KP_9)) {
        return symbol & LOW_BITS;
    }
    return library_bind("libxkbcommon.so.0", &wanted, 1) ? to_unicode((uint32_t)symbol) : 0;
}

static uint32_t key_of(KeySym symbol)
{
    static const struct {
        KeySym own, on_keypad;
        uint32_t key;
    } NAMED[] = {
        {XK_Left, XK_KP_Left, KEY_LEFT},
        {XK_Right, XK_KP_Right, KEY_RIGHT},
        {XK_Up, XK_KP_Up, KEY_UP},
        {XK_Down, XK_KP_Down, KEY_DOWN},
        {XK_Home, XK_KP_Home, KEY_HOME},
        {XK_End, XK_End, KEY_END},
        {XK_Prior, XK_KP_Prior, KEY_PAGE_UP},
        {XK_Next, XK_KP_Next, KEY_PAGE_DOWN},
        {XK_Tab, XK_ISO_Left_Tab, KEY_TAB},
    };
    for (size_t i = 0; i < COUNT_OF(NAMED); i++) {
        if (symbol == NAMED[i].own || symbol == NAMED[i].on_keypad) {
            return NAMED[i].key;
        }
    }
    return symbol >= XK_F1 && symbol <= XK_F12 ? KEY_F1 + (uint32_t)(symbol - XK_F1)
                                               : character_of(symbol);
}

KeyEvent key_event_of(XKeyEvent event, const KeyPlaces *places)
{
    const bool has_ctrl = event.state & ControlMask;
    KeySym symbol = NoSymbol;
    event.state &= ~(unsigned)ControlMask;
    XLookupString(&event, NULL, 0, &symbol, NULL);
    return (KeyEvent){.code = (int)(event.keycode % KEY_CODES),
                      .place = places->of_code[event.keycode % KEY_CODES],
                      .key = key_of(symbol),
                      .has_ctrl = has_ctrl,
                      .is_shifted = event.state & (ShiftMask | Mod5Mask),
                      .x = event.x,
                      .y = event.y};
}

Layout layout_read(Display *display, const KeyPlaces *places)
{
    Layout layout = {{0}};
    XkbStateRec state = {0};
    XkbGetState(display, XkbUseCoreKbd, &state);
    for (int code = 0; code < KEY_CODES; code++) {
        const uint32_t place = places->of_code[code];
        unsigned unused = 0;
        KeySym symbol = NoSymbol;
        if (place > 0 && place < KEY_PLACES &&
            XkbLookupKeySym(display, (KeyCode)code, (unsigned)XkbBuildCoreState(0, state.group),
                            &unused, &symbol)) {
            layout.keys[place] = key_of(symbol);
        }
    }
    return layout;
}
