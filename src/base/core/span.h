/* A stretch of somebody else's text, and the ways the readers take it apart. */
#ifndef VITRINE_BASE_CORE_SPAN_H
#define VITRINE_BASE_CORE_SPAN_H

#include <stdbool.h>
#include <stddef.h>

typedef struct Span {
    const char *start;
    const char *end;
} Span;

/* The two arguments of "%.*s", cut to a length that suits a message. */
#define SPAN_SHOWN(span) (span_length(span) < 160 ? (int)span_length(span) : 160), (span).start

/* Every control character separates words: that covers tabs, form feeds and DOS's Ctrl-Z. */
static inline bool is_blank(char c)
{
    return (unsigned char)c <= ' ';
}

static inline bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static inline size_t span_length(Span span)
{
    return (size_t)(span.end - span.start);
}

static inline bool span_is_empty(Span span)
{
    return span.start == span.end;
}

/* Removes the first word from `rest` and returns it. Empty when no word is left. */
static inline Span span_take_word(Span *rest)
{
    const char *at = rest->start;
    while (at < rest->end && is_blank(*at)) {
        at++;
    }
    const char *const start = at;
    while (at < rest->end && !is_blank(*at)) {
        at++;
    }
    rest->start = at;
    return (Span){start, at};
}

Span span_of(const char *text);
Span span_trim(Span span);

/* Trims, then removes one pair of quotes if they enclose the whole. */
Span span_unquote(Span span);

/* What stands before the first `mark`, or all of it. */
Span span_before(Span span, char mark);

/* Takes the first line and its line feed off `rest`, and returns the line without it. */
static inline Span span_take_line(Span *rest)
{
    const Span line = span_before(*rest, '\n');
    rest->start = line.end + (line.end < rest->end);
    return line;
}

bool span_equals(Span a, Span b);

/* These three ignore the case of ASCII letters, whatever the locale. */
bool span_is(Span span, const char *word);
bool span_starts_with(Span span, const char *prefix);
bool span_ends_with(Span span, const char *suffix);

/* For a list of words that ends in NULL: the index of `word`, in any case, or -1; and the list as
 * a message gives it, "a, b or c". */
int words_find(const char *const *words, Span word);
void words_describe(const char *const *words, char *out, size_t size);

/* A new string that the caller frees, or NULL when memory runs out. */
char *span_copy(Span span);

#endif
