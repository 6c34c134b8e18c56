#include "base/core/span.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int lower_case(char c)
{
    return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c;
}

Span span_of(const char *text)
{
    return (Span){text, text + strlen(text)};
}

Span span_trim(Span span)
{
    while (span.start < span.end && is_blank(span.start[0])) {
        span.start++;
    }
    while (span.start < span.end && is_blank(span.end[-1])) {
        span.end--;
    }
    return span;
}

Span span_unquote(Span span)
{
    span = span_trim(span);
    if (span_length(span) < 2 || (span.start[0] != '"' && span.start[0] != '\'')) {
        return span;
    }
    const Span inside = span_before((Span){span.start + 1, span.end}, span.start[0]);
    return inside.end == span.end - 1 ? inside : span;
}

Span span_before(Span span, char mark)
{
    const char *found = memchr(span.start, mark, span_length(span));
    return (Span){span.start, found ? found : span.end};
}

bool span_equals(Span a, Span b)
{
    return span_length(a) == span_length(b) && memcmp(a.start, b.start, span_length(a)) == 0;
}

bool span_starts_with(Span span, const char *prefix)
{
    for (; *prefix; prefix++, span.start++) {
        if (span.start == span.end || lower_case(*span.start) != lower_case(*prefix)) {
            return false;
        }
    }
    return true;
}

bool span_is(Span span, const char *word)
{
    return span_starts_with(span, word) && span_length(span) == strlen(word);
}

bool span_ends_with(Span span, const char *suffix)
{
    const size_t length = strlen(suffix);
    return span_length(span) >= length && span_is((Span){span.end - length, span.end}, suffix);
}

int words_find(const char *const *words, Span word)
{
    for (int i = 0; words[i]; i++) {
        if (span_is(word, words[i])) {
            return i;
        }
    }
    return -1;
}

void words_describe(const char *const *words, char *out, size_t size)
{
    size_t used = 0;
    for (size_t i = 0; words[i] && used < size; i++) {
        const char *joint = words[i + 1] ? ", " : " or ";
        used += (size_t)snprintf(out + used, size - used, "%s%s", i > 0 ? joint : "", words[i]);
    }
}

char *span_copy(Span span)
{
    const size_t length = span_length(span);
    char *copy = malloc(length + 1);
    if (copy) {
        memcpy(copy, span.start, length);
        copy[length] = '\0';
    }
    return copy;
}
