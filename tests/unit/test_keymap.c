/* Which key is which, on keyboards that put their letters in other places. */
#include "support.h"

#include "app/window/keymap.h"

#include <uchar.h>

static const char32_t US[] = U"1234567890-=qwertyuiop[]asdfghjkl;'zxcvbnm,./";
static const char32_t FRENCH[] = U"&é\"'(-è_çà)=azertyuiop^$qsdfghjklmùwxcvbn,;:!";
static const char32_t GERMAN[] = U"1234567890ß´qwertzuiopü+asdfghjklöäyxcvbnm,.-";
static const char32_t RUSSIAN[] = U"1234567890-=йцукенгшщзхъфывапролджэячсмитьбю.";
static const char32_t DVORAK[] = U"1234567890[]',.pyfgcrl/=aoeuidhtns-;qjkxbmwvz";
static const char32_t COLEMAK[] = U"1234567890-=qwfpgjluy;[]arstdhneio'zxcvbkm,./";

static Keymap keymap_for(const char32_t *typed)
{
    Layout layout = {{0}};
    for (size_t i = 0; US[i]; i++) {
        layout.keys[US[i]] = typed[i];
    }
    return keymap_of(&layout);
}

static uint32_t pressed(const Keymap *keymap, uint32_t place)
{
    return keymap_key(keymap, &(KeyEvent){.place = place, .key = keymap->layout.keys[place]});
}

static void assert_spelled(const char32_t *typed, const char *text, const char *want)
{
    const Keymap keymap = keymap_for(typed);
    char spelled[64];
    keymap_spell(&keymap, text, spelled, sizeof spelled);
    assert_string_equal(spelled, want);
}

static void on_a_us_keyboard_every_key_is_itself(void **state)
{
    (void)state;
    const Keymap keymap = keymap_for(US);
    for (const char *key = "abcdefghijklmnopqrstuvwxyz0123456789,.[]-="; *key; key++) {
        assert_int_equal(pressed(&keymap, (unsigned char)*key), *key);
    }
}

static void every_layout_has_movement_and_digits_in_place_and_all_the_letters(void **state)
{
    (void)state;
    const char32_t *const layouts[] = {FRENCH, GERMAN, RUSSIAN, DVORAK, COLEMAK};
    for (size_t i = 0; i < COUNT_OF(layouts); i++) {
        const Keymap keymap = keymap_for(layouts[i]);
        bool is_reached[KEY_PLACES] = {false};
        for (const char32_t *place = US; *place; place++) {
            const uint32_t key = pressed(&keymap, *place);
            assert_true(key == *place || !strchr("wasdc1234567890", (int)*place));
            is_reached[key] = true;
        }
        for (size_t letter = 'a'; letter <= 'z'; letter++) {
            assert_true(is_reached[letter] || letter == 'q'); /* Esc quits too */
        }
    }
}

static void the_help_names_what_is_printed_on_the_key(void **state)
{
    (void)state;
    assert_spelled(US, "{w} {a} {z}", "W A Z");
    assert_spelled(FRENCH, "{w} {a} {m}", "Z Q M");
    assert_spelled(GERMAN, "{y} {z} {]}", "Y Z ]");
    assert_spelled(RUSSIAN, "{w} {a} {h}", "Ц Ф Р");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(on_a_us_keyboard_every_key_is_itself),
        TEST(every_layout_has_movement_and_digits_in_place_and_all_the_letters),
        TEST(the_help_names_what_is_printed_on_the_key),
    };
    return cmocka_run_group_tests_name("keymap", tests, NULL, NULL);
}
