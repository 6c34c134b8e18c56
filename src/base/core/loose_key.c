#include "base/core/loose_key.h"

#include "base/core/array.h"
#include "base/core/unicode.h"

#include <stdlib.h>

/* The plain letter under each character from U+00C0 on; a dot where there is none. */
static const char PLAIN_LATIN[] = "aaaaaaaceeeeiiiidnooooo.ouuuuyt."
                                  "aaaaaaaceeeeiiiidnooooo.ouuuuyty"
                                  "aaaaaaccccccccddddeeeeeeeeeegggg"
                                  "gggghhhhiiiiiiiiiiiijjkkklllllll"
                                  "lllnnnnnnnnnoooooooorrrrrrssssss"
                                  "ssttttttuuuuuuuuuuuuwwyyyzzzzzzs"
                                  "................................"
                                  "oo.............uu..............."
                                  ".............aaiioouuuuuuuuuu.aa"
                                  "aa....ggkkoooo..j...gg..nnaa...."
                                  "aaaaeeeeiiiioooorrrruuuusstt..hh"
                                  "......aaeeooooooooyy............";

/* The same from U+1E00 on, which is mostly Vietnamese. */
static const char MORE_LATIN[] = "aabbbbbbccddddddddddeeeeeeeeeeff"
                                 "gghhhhhhhhhhiiiikkkkkkllllllllmm"
                                 "mmmmnnnnnnnnoooooooopppprrrrrrrr"
                                 "ssssssssssttttttttuuuuuuuuuuvvvv"
                                 "wwwwwwwwwwxxxxyyzzzzzzhtwy......"
                                 "aaaaaaaaaaaaaaaaaaaaaaaaeeeeeeee"
                                 "eeeeeeeeiiiioooooooooooooooooooo"
                                 "oooouuuuuuuuuuuuuuyyyyyyyy......";

/* Greek and Cyrillic letters that have an accent, each beside the plain one. */
static const uint16_t ACCENTED[][2] = {
    {0x386, 0x391}, {0x388, 0x395}, {0x389, 0x397}, {0x38A, 0x399}, {0x38C, 0x39F}, {0x38E, 0x3A5},
    {0x38F, 0x3A9}, {0x390, 0x3B9}, {0x3AA, 0x399}, {0x3AB, 0x3A5}, {0x3AC, 0x3B1}, {0x3AD, 0x3B5},
    {0x3AE, 0x3B7}, {0x3AF, 0x3B9}, {0x3B0, 0x3C5}, {0x3CA, 0x3B9}, {0x3CB, 0x3C5}, {0x3CC, 0x3BF},
    {0x3CD, 0x3C5}, {0x3CE, 0x3C9}, {0x400, 0x415}, {0x401, 0x415}, {0x403, 0x413}, {0x407, 0x406},
    {0x40C, 0x41A}, {0x40D, 0x418}, {0x40E, 0x423}, {0x419, 0x418}, {0x439, 0x438}, {0x450, 0x435},
    {0x451, 0x435}, {0x453, 0x433}, {0x457, 0x456}, {0x45C, 0x43A}, {0x45D, 0x438}, {0x45E, 0x443}};

static uint32_t without_accent(uint32_t c)
{
    char plain = '.';
    if (c >= 0xC0 && c - 0xC0 < sizeof PLAIN_LATIN - 1) {
        plain = PLAIN_LATIN[c - 0xC0];
    } else if (c >= 0x1E00 && c - 0x1E00 < sizeof MORE_LATIN - 1) {
        plain = MORE_LATIN[c - 0x1E00];
    }
    for (size_t i = 0; c >= ACCENTED[0][0] && i < COUNT_OF(ACCENTED); i++) {
        if (ACCENTED[i][0] == c) {
            return ACCENTED[i][1];
        }
    }
    return plain == '.' ? c : (uint32_t)plain;
}

/* Latin, Greek and Cyrillic; the other scripts that name files have no case. */
static uint32_t lower_case(uint32_t c)
{
    if ((c >= 'A' && c <= 'Z') || (c >= 0x391 && c <= 0x3A9) || (c >= 0x410 && c <= 0x42F)) {
        return c + 0x20;
    }
    return c >= 0x400 && c <= 0x40F ? c + 0x50 : c;
}

/* The one character that the two make, or 0. macOS takes Korean syllables apart into their letters,
 * and Japanese kana into the plain one and its voicing mark. */
static uint32_t joined(uint32_t first, uint32_t second)
{
    enum { LEADS = 0x1100, VOWELS = 0x1161, TAILS = 0x11A7, SYLLABLES = 0xAC00 };
    enum { LEAD_COUNT = 19, VOWEL_COUNT = 21, TAIL_COUNT = 28 };
    enum {
        VOICED = 0x3099,
        HALF_VOICED = 0x309A,
        HIRAGANA_U = 0x3046,
        KATAKANA_U = 0x30A6,
        U_TO_VU = 0x4E
    };
    if (first - LEADS < LEAD_COUNT && second - VOWELS < VOWEL_COUNT) {
        return SYLLABLES + ((first - LEADS) * VOWEL_COUNT + second - VOWELS) * TAIL_COUNT;
    }
    if (first - SYLLABLES < LEAD_COUNT * VOWEL_COUNT * TAIL_COUNT &&
        (first - SYLLABLES) % TAIL_COUNT == 0 && second - TAILS < TAIL_COUNT) {
        return first + second - TAILS;
    }
    if (second == VOICED && (first == HIRAGANA_U || first == KATAKANA_U)) {
        return first + U_TO_VU;
    }
    /* In Unicode each of the others comes right after its plain one. */
    const bool is_kana = first > HIRAGANA_U && first < 0x30FF;
    return is_kana && (second == VOICED || second == HALF_VOICED) ? first + 1 + (second - VOICED)
                                                                  : 0;
}

char *loose_key_of(Span name)
{
    /* One legacy byte becomes at most three. */
    char *key = malloc(span_length(name) * 3 + 1);
    if (!key) {
        return NULL;
    }
    size_t used = 0;
    size_t last_start = 0;
    uint32_t last = 0;
    while (!span_is_empty(name)) {
        const uint32_t character = unicode_take(&name);
        const bool is_combining_accent = character >= 0x300 && character <= 0x36F;
        if (!is_combining_accent) {
            const uint32_t both = joined(last, character);
            last_start = both ? last_start : used;
            last = both ? both : lower_case(without_accent(character));
            used = last_start + unicode_put(last, key + last_start);
        }
    }
    key[used] = '\0';
    return key;
}
