#include "base/core/number.h"

#include "base/core/array.h"
#include "base/core/plain_number.h"

#include <math.h>
#include <string.h>

/* Digits past this no longer change a double. */
#define FULL_MANTISSA UINT64_C(100000000000000000)

/* Returns true for a minus, be it ASCII's or the one that word processors type. */
static bool take_sign(Span *word)
{
    static const char UNICODE_MINUS[] = "\xE2\x88\x92";
    if (span_is_empty(*word) || is_digit(*word->start)) {
        return false;
    }
    if (*word->start == '-' || *word->start == '+') {
        return *word->start++ == '-';
    }
    if (span_starts_with(*word, UNICODE_MINUS)) {
        word->start += strlen(UNICODE_MINUS);
        return true;
    }
    return false;
}

bool number_parse_integer(Span word, int64_t *value)
{
    const bool negative = take_sign(&word);
    int64_t magnitude = 0;
    for (const char *at = word.start; at < word.end; at++) {
        if (!is_digit(*at)) {
            return false;
        }
        if (magnitude < (int64_t)FULL_MANTISSA) {
            magnitude = magnitude * 10 + (*at - '0');
        }
    }
    *value = negative ? -magnitude : magnitude;
    return !span_is_empty(word);
}

static double scale_by_ten(double mantissa, int64_t exponent)
{
    const int64_t steps = exponent < 0 ? -exponent : exponent;
    if (mantissa == 0) {
        return 0;
    }
    const double power =
        steps < (int64_t)COUNT_OF(POWERS_OF_TEN) ? POWERS_OF_TEN[steps] : pow(10, (double)steps);
    return exponent < 0 ? mantissa / power : mantissa * power;
}

static bool parse_decimal(Span word, double *value)
{
    uint64_t mantissa = 0;
    int64_t exponent = 0;
    bool any_digit = false;
    bool in_fraction = false;
    for (; word.start < word.end; word.start++) {
        const char c = *word.start;
        if (is_digit(c)) {
            any_digit = true;
            if (mantissa < FULL_MANTISSA) {
                mantissa = mantissa * 10 + (uint64_t)(c - '0');
                exponent -= in_fraction;
            } else {
                exponent += !in_fraction;
            }
        } else if ((c == '.' || c == ',') && !in_fraction) {
            in_fraction = true;
        } else {
            break;
        }
    }
    if (!span_is_empty(word) && span_ends_with(word, "f")) {
        word.end--;
    }
    if (!span_is_empty(word)) {
        int64_t written = 0;
        if (!(span_starts_with(word, "e") || span_starts_with(word, "d")) ||
            !number_parse_integer((Span){word.start + 1, word.end}, &written)) {
            return false;
        }
        exponent += written;
    }
    *value = scale_by_ten((double)mantissa, exponent);
    return any_digit;
}

bool number_parse_hexadecimal(Span word, uint32_t *value)
{
    *value = 0;
    for (const char *at = word.start; at < word.end; at++) {
        const int letter = (*at | ' ') - 'a';
        if (!is_digit(*at) && (letter < 0 || letter > 5)) {
            return false;
        }
        *value = *value << 4 | (uint32_t)(is_digit(*at) ? *at - '0' : letter + 10);
    }
    return !span_is_empty(word) && span_length(word) <= 8;
}

/* C's "%a", after the 0x. */
static bool parse_binary_float(Span word, double *value)
{
    double mantissa = 0;
    int64_t exponent = 0;
    bool any_digit = false;
    bool in_fraction = false;
    for (; word.start < word.end && !span_starts_with(word, "p"); word.start++) {
        uint32_t digit = 0;
        if (*word.start == '.' && !in_fraction) {
            in_fraction = true;
        } else if (number_parse_hexadecimal((Span){word.start, word.start + 1}, &digit)) {
            any_digit = true;
            mantissa = mantissa * 16 + digit;
            exponent -= in_fraction ? 4 : 0;
        } else {
            return false;
        }
    }
    int64_t written = 0;
    if (!span_is_empty(word) && !number_parse_integer((Span){word.start + 1, word.end}, &written)) {
        return false;
    }
    *value = mantissa * pow(2, (double)(exponent + written));
    return any_digit;
}

static bool spells_non_finite(Span word)
{
    return span_is(word, "nan") || span_starts_with(word, "nan(") || span_is(word, "inf") ||
           span_is(word, "infinity") || span_starts_with(word, "1.#") ||
           span_starts_with(word, "1,#");
}

bool number_parse(Span word, double *value)
{
    const bool negative = take_sign(&word);
    double magnitude = NAN;
    if (parse_decimal(word, &magnitude) ||
        (span_starts_with(word, "0x") &&
         parse_binary_float((Span){word.start + 2, word.end}, &magnitude))) {
        *value = negative ? -magnitude : magnitude;
        return true;
    }
    *value = NAN;
    return spells_non_finite(word);
}

size_t number_take_list(Span *rest, double *values, size_t most)
{
    size_t count = 0;
    while (count < most) {
        Span after = *rest;
        Span word = span_take_word(&after);
        if (span_is_empty(word)) {
            break;
        }
        if (word.end[-1] == ',' || word.end[-1] == ';') {
            word.end--;
        }
        double value = 0;
        if (!number_parse(word, &value)) {
            break;
        }
        values[count++] = value;
        *rest = after;
    }
    return count;
}

bool number_parse_finite_list(Span text, double *values, size_t count)
{
    if (number_take_list(&text, values, count) != count) {
        return false;
    }
    for (size_t i = 0; i < count; i++) {
        if (!isfinite(values[i])) {
            return false;
        }
    }
    return span_is_empty(span_trim(text));
}
