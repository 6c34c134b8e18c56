#include "viewer/desktop/keys_windows.h"

#include <string.h>

/* Set in the code of a key that repeats another's scan code, as the arrows do the keypad's. */
enum { EXTENDED = 0x80, KEY_IS_DOWN = 0x80 };

/* A scan code numbers the keys along the rows, whatever is printed on them. */
static uint32_t place_of(int code)
{
    enum { KEYPAD = 0x47 };
    static const struct {
        int first;
        const char *places;
    } ROWS[] = {{0x02, "1234567890-="},
                {0x10, "qwertyuiop[]"},
                {0x1E, "asdfghjkl;'`"},
                {0x2B, "\\zxcvbnm,./"},
                {0x39, " "},
                {KEYPAD, "789-456+1230."}};
    char place = 0;
    for (size_t i = 0; i < COUNT_OF(ROWS); i++) {
        if (code >= ROWS[i].first && code < ROWS[i].first + (int)strlen(ROWS[i].places)) {
            place = ROWS[i].places[code - ROWS[i].first];
        }
    }
    if (code < KEYPAD) {
        return (uint32_t)place;
    }
    return is_digit(place) ? (uint32_t)KEY_PAD(place - '0') : place == '.' ? KEY_PAD_POINT : 0;
}

static uint32_t key_of(UINT virtual_key, UINT scan_code, const BYTE modifiers[KEY_CODES])
{
    static const uint32_t NAMED[][2] = {
        {VK_LEFT, KEY_LEFT},     {VK_RIGHT, KEY_RIGHT},    {VK_UP, KEY_UP},
        {VK_DOWN, KEY_DOWN},     {VK_HOME, KEY_HOME},      {VK_END, KEY_END},
        {VK_PRIOR, KEY_PAGE_UP}, {VK_NEXT, KEY_PAGE_DOWN}, {VK_TAB, KEY_TAB},
        {VK_RETURN, KEY_ENTER},  {VK_BACK, KEY_BACKSPACE}, {VK_ESCAPE, KEY_ESCAPE},
    };
    for (size_t i = 0; i < COUNT_OF(NAMED); i++) {
        if (virtual_key == NAMED[i][0]) {
            return NAMED[i][1];
        }
    }
    if (virtual_key >= VK_F1 && virtual_key <= VK_F12) {
        return KEY_F1 + virtual_key - VK_F1;
    }
    /* An accent waits for its letter, unless it is typed again. */
    wchar_t typed[4] = {0};
    int count = ToUnicode(virtual_key, scan_code, modifiers, typed, COUNT_OF(typed), 0);
    if (count < 0) {
        count = ToUnicode(virtual_key, scan_code, modifiers, typed, COUNT_OF(typed), 0);
    }
    return count > 0 ? typed[0] : KEY_NONE;
}

KeyEvent key_event_of(WPARAM virtual_key, LPARAM details)
{
    /* Programs that make up keys often give no scan code. */
    const UINT given = LOBYTE(HIWORD(details));
    const UINT scan_code = given ? given : MapVirtualKeyW((UINT)virtual_key, MAPVK_VK_TO_VSC);
    const int code = (int)(scan_code % EXTENDED) + (HIWORD(details) & KF_EXTENDED ? EXTENDED : 0);

    /* AltGr arrives as Ctrl and Alt. */
    const bool has_ctrl = GetKeyState(VK_CONTROL) < 0;
    const bool has_alt_gr = has_ctrl && GetKeyState(VK_MENU) < 0;
    BYTE modifiers[KEY_CODES] = {0};
    modifiers[VK_SHIFT] = GetKeyState(VK_SHIFT) < 0 ? KEY_IS_DOWN : 0;
    modifiers[VK_CONTROL] = modifiers[VK_MENU] = has_alt_gr ? KEY_IS_DOWN : 0;
    modifiers[VK_CAPITAL] = (BYTE)(GetKeyState(VK_CAPITAL) & 1);
    return (KeyEvent){.code = code,
                      .place = place_of(code),
                      .key = key_of((UINT)virtual_key, scan_code, modifiers),
                      .has_ctrl = has_ctrl && !has_alt_gr,
                      .is_shifted = modifiers[VK_SHIFT] || has_alt_gr};
}

Layout layout_read(void)
{
    static const BYTE NONE[KEY_CODES] = {0};
    Layout layout = {{0}};
    for (UINT code = 0; code < EXTENDED; code++) {
        const uint32_t place = place_of((int)code);
        if (place > 0 && place < KEY_PLACES) {
            layout.keys[place] = key_of(MapVirtualKeyW(code, MAPVK_VSC_TO_VK), code, NONE);
        }
    }
    return layout;
}
