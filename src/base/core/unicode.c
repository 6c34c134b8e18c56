#include "base/core/unicode.h"

#include <string.h>

/* Windows-1252 is Latin-1 but for these, its bytes 0x80 to 0x9F. */
static const uint16_t WINDOWS_1252[] = {
    0x20AC, 0xFFFD, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
    0x2039, 0x0152, 0xFFFD, 0x017D, 0xFFFD, 0xFFFD, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
    0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0xFFFD, 0x017E, 0x0178};

/* Returns the length of the UTF-8 sequence at the front of `text`, or 0 if it is not valid. */
static size_t decode(Span text, uint32_t *character)
{
    static const uint32_t SMALLEST[] = {0, 0, 0x80, 0x800, 0x10000};
    const uint32_t lead = (unsigned char)text.start[0];
    *character = lead;
    if (lead < 0x80) {
        return 1;
    }
    const size_t length = 2U + (lead >= 0xE0) + (lead >= 0xF0);
    if (lead < 0xC2 || lead > 0xF4 || length > span_length(text)) {
        return 0;
    }
    uint32_t value = lead & (0x7FU >> length);
    for (size_t i = 1; i < length; i++) {
        const uint32_t next = (unsigned char)text.start[i];
        if ((next & 0xC0) != 0x80) {
            return 0;
        }
        value = value << 6 | (next & 0x3F);
    }
    if (value < SMALLEST[length] || value > 0x10FFFF || (value >= 0xD800 && value <= 0xDFFF)) {
        return 0;
    }
    *character = value;
    return length;
}

uint32_t unicode_take(Span *text)
{
    uint32_t character = 0;
    const size_t length = decode(*text, &character);
    text->start += length > 0 ? length : 1;
    return length == 0 && character < 0xA0 ? WINDOWS_1252[character - 0x80] : character;
}

size_t unicode_put(uint32_t character, char *out)
{
    static const uint32_t LEAD[] = {0, 0, 0xC0, 0xE0, 0xF0};
    const size_t length = 1U + (character >= 0x80) + (character >= 0x800) + (character >= 0x10000);
    for (size_t i = length - 1; i > 0; i--) {
        out[i] = (char)(0x80 | (character & 0x3F));
        character >>= 6;
    }
    out[0] = (char)(LEAD[length] | character);
    return length;
}

bool unicode_is_utf8(Span text)
{
    while (!span_is_empty(text)) {
        uint32_t character = 0;
        const size_t length = decode(text, &character);
        if (length == 0) {
            return false;
        }
        text.start += length;
    }
    return true;
}

bool unicode_may_be_legacy(Span text)
{
    enum { MOST_BY_CHANCE = 8 };
    size_t high_bytes = 0;
    for (const char *at = text.start; at < text.end; at++) {
        high_bytes += (unsigned char)*at >= 0x80;
    }
    return high_bytes > 0 && (high_bytes <= MOST_BY_CHANCE || !unicode_is_utf8(text));
}

/* Controls, line separators, and the marks that reverse the direction of writing. */
static bool steers_terminal(uint32_t c)
{
    return c < ' ' || (c >= 0x7F && c < 0xA0) || (c >= 0x2028 && c <= 0x202E) ||
           (c >= 0x2066 && c <= 0x2069);
}

void unicode_copy_printable(Span text, char *out, size_t size)
{
    size_t used = 0;
    while (!span_is_empty(text) && used + UTF8_MOST_BYTES < size) {
        const uint32_t character = unicode_take(&text);
        used += unicode_put(steers_terminal(character) ? '?' : character, out + used);
    }
    out[used] = '\0';
}

void unicode_print_json(const char *text, FILE *stream)
{
    fputc('"', stream);
    for (Span rest = span_of(text); !span_is_empty(rest);) {
        const uint32_t character = unicode_take(&rest);
        if (character == '"' || character == '\\') {
            fprintf(stream, "\\%c", (int)character);
        } else if (steers_terminal(character)) {
            fprintf(stream, "\\u%04x", (unsigned)character);
        } else {
            char bytes[UTF8_MOST_BYTES];
            fwrite(bytes, 1, unicode_put(character, bytes), stream);
        }
    }
    fputc('"', stream);
}
