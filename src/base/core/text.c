#include "base/core/text.h"

#include "base/core/array.h"
#include "base/core/binary.h"
#include "base/core/unicode.h"

#include <stdlib.h>
#include <string.h>

enum { BYTE_ORDER_MARK = 0xFEFF, UNITS_SAMPLED = 64 };

typedef struct WideEncoding {
    size_t width;
    bool big_endian;
} WideEncoding;

/* UTF-32 comes first, because its little-endian mark begins with UTF-16's. */
static const WideEncoding WIDE_ENCODINGS[] = {{4, false}, {4, true}, {2, false}, {2, true}};

static uint32_t unit_at(Bytes bytes, WideEncoding encoding, size_t index)
{
    return (uint32_t)binary_unsigned(bytes.data + index * encoding.width, encoding.width,
                                     encoding.big_endian);
}

/* Without a mark, an encoding shows itself by making most of the first units ASCII. */
static bool is_encoded_as(Bytes bytes, WideEncoding encoding)
{
    const size_t units = bytes.size / encoding.width;
    const size_t sampled = units < UNITS_SAMPLED ? units : UNITS_SAMPLED;
    size_t ascii = 0;
    for (size_t i = 0; i < sampled; i++) {
        const uint32_t unit = unit_at(bytes, encoding, i);
        ascii += unit > 0 && unit < 0x80;
    }
    return ascii > sampled / 2 || (units > 0 && unit_at(bytes, encoding, 0) == BYTE_ORDER_MARK);
}

static bool narrow(Bytes *bytes, WideEncoding encoding)
{
    const size_t units = bytes->size / encoding.width;
    char *narrowed = malloc(units * (encoding.width == 2 ? 3 : UTF8_MOST_BYTES) + 1);
    if (!narrowed) {
        return false;
    }
    size_t used = 0;
    for (size_t i = 0; i < units; i++) {
        uint32_t character = unit_at(*bytes, encoding, i);
        const uint32_t next = i + 1 < units ? unit_at(*bytes, encoding, i + 1) : 0;
        if (character >> 10 == 0xD800 >> 10 && next >> 10 == 0xDC00 >> 10) {
            character = 0x10000 + ((character & 0x3FF) << 10 | (next & 0x3FF));
            i++;
        } else if (character > 0x10FFFF || character >> 11 == 0xD800 >> 11) {
            character = UNICODE_REPLACEMENT;
        }
        used += unicode_put(character, narrowed + used);
    }
    narrowed[used] = '\0';
    free(bytes->data);
    *bytes = (Bytes){narrowed, used};
    return true;
}

/* Files that were joined together have marks in the middle too. */
static void blank_byte_order_marks(Bytes text)
{
    static const char MARK[] = "\xEF\xBB\xBF";
    const char *const end = text.data + text.size;
    for (char *at = text.data; (at = memchr(at, MARK[0], (size_t)(end - at))); at++) {
        if (strncmp(at, MARK, strlen(MARK)) == 0) {
            memset(at, ' ', strlen(MARK));
        }
    }
}

/* Returns before a line feed become blanks; returns alone are old Macintosh line ends. */
void text_unify_line_ends(Bytes text)
{
    const char *const end = text.data + text.size;
    for (char *at = text.data; (at = memchr(at, '\r', (size_t)(end - at)));) {
        const size_t run = strspn(at, "\r");
        memset(at, at[run] == '\n' ? ' ' : '\n', run);
        at += run;
    }
}

static const WideEncoding *wide_encoding_of(Bytes head)
{
    for (size_t i = 0; i < COUNT_OF(WIDE_ENCODINGS); i++) {
        if (is_encoded_as(head, WIDE_ENCODINGS[i])) {
            return &WIDE_ENCODINGS[i];
        }
    }
    return NULL;
}

bool text_is_wide(Bytes head)
{
    return wide_encoding_of(head) != NULL;
}

void text_decode_narrow(Bytes text)
{
    blank_byte_order_marks(text);
    text_unify_line_ends(text);
}

bool text_decode(Bytes *bytes)
{
    const WideEncoding *encoding = wide_encoding_of(*bytes);
    if (encoding && !narrow(bytes, *encoding)) {
        return false;
    }
    text_decode_narrow(*bytes);
    return true;
}

Lines lines_of(Bytes text)
{
    return (Lines){.at = text.data, .end = text.data + text.size};
}

bool lines_next(Lines *lines, Span *line)
{
    if (lines->at == lines->end) {
        return false;
    }
    char *feed = memchr(lines->at, '\n', (size_t)(lines->end - lines->at));
    *line = (Span){lines->at, feed ? feed : lines->end};
    lines->at = feed ? feed + 1 : lines->end;
    lines->number = ++lines->passed;
    return true;
}

/* A comment does not continue: exporters end them with folders such as C:\models\. */
static bool blank_continuation_mark(char *start, Span piece)
{
    const Span trimmed = span_trim(piece);
    if (span_is_empty(trimmed) || trimmed.end[-1] != '\\' ||
        memchr(trimmed.start, '#', span_length(trimmed))) {
        return false;
    }
    start[trimmed.end - 1 - piece.start] = ' ';
    return true;
}

bool lines_next_continued(Lines *lines, Span *line)
{
    char *piece_start = lines->at;
    if (!lines_next(lines, line)) {
        return false;
    }
    const size_t first_number = lines->number;
    for (Span piece = *line; blank_continuation_mark(piece_start, piece);) {
        piece_start = lines->at;
        if (!lines_next(lines, &piece)) {
            break;
        }
        line->end = piece.end;
    }
    lines->number = first_number;
    return true;
}

Span text_name_without_comment(Span name)
{
    name = span_trim(name);
    for (const char *at = name.start; at + 1 < name.end; at++) {
        if (is_blank(at[0]) && at[1] == '#' && (at + 2 == name.end || !is_digit(at[2]))) {
            return span_trim((Span){name.start, at});
        }
    }
    return name;
}
