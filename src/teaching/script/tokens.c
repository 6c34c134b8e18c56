#include "teaching/script/tokens.h"

#include "base/core/number.h"

#include <math.h>
#include <string.h>

static bool is_word_character(char c)
{
    return is_digit(c) || c == '_' || ((c | ' ') >= 'a' && (c | ' ') <= 'z');
}

static void skip_blanks_and_comments(Tokens *tokens)
{
    const char *closer = NULL; /* of the comment that we are in */
    for (Span *rest = &tokens->rest; !span_is_empty(*rest); rest->start++) {
        tokens->place.line += *rest->start == '\n';
        if (closer && span_starts_with(*rest, closer)) {
            rest->start += strlen(closer) - 1;
            closer = NULL;
        } else if (!closer && (span_starts_with(*rest, "//") || span_starts_with(*rest, "/*"))) {
            closer = *++rest->start == '/' ? "\n" : "*/";
        } else if (!closer && !is_blank(*rest->start)) {
            return;
        }
    }
    if (closer && *closer != '\n') {
        script_fail(tokens->script, "a comment after this has no */");
    }
}

static void read_number(Tokens *tokens)
{
    const char **end = &tokens->text.end;
    while (*end < tokens->rest.end && (is_word_character(**end) || **end == '.' ||
                                       (strchr("+-", **end) && ((*end)[-1] | ' ') == 'e'))) {
        ++*end;
    }
    int64_t whole = 0;
    const bool is_int = number_parse_integer(tokens->text, &whole);
    tokens->value = (Value){.kind = is_int ? VALUE_INT : VALUE_FLOAT};
    /* C would take a leading 0 to mean octal. */
    if (!number_parse(tokens->text, &tokens->value.number) || !isfinite(tokens->value.number) ||
        (is_int && whole > 0 && *tokens->text.start == '0')) {
        tokens->script->place = tokens->place;
        script_fail(tokens->script, "'%.*s' is no decimal number", SPAN_SHOWN(tokens->text));
    }
}

static void read_text(Tokens *tokens)
{
    const Span line = span_before((Span){tokens->text.end, tokens->rest.end}, '\n');
    const Span inside = span_before(line, '"');
    char *text = script_allocate(tokens->script, span_length(inside) + 1, 1);
    if (inside.end == line.end || memchr(inside.start, '\\', span_length(inside))) {
        tokens->script->place = tokens->place;
        script_fail(tokens->script, "text must end in \" on the same line, and have no \\ in it");
    } else if (text) {
        memcpy(text, inside.start, span_length(inside));
        tokens->value = (Value){.kind = VALUE_TEXT, .text = text};
        tokens->text.end = inside.end + 1;
    }
}

static void read_sign(Tokens *tokens)
{
    static const char *const PAIRS[] = {"++", "--", "+=", "-=", "*=", "/=", "%=", "&=", "|=",
                                        "==", "!=", "<=", ">=", "&&", "||", "<<", ">>"};
    tokens->op = (unsigned char)*tokens->text.start;
    for (size_t i = 0; i < COUNT_OF(PAIRS); i++) {
        if (span_starts_with(tokens->rest, PAIRS[i])) {
            tokens->op = OP(PAIRS[i][0], PAIRS[i][1]);
            tokens->text.end++;
        }
    }
    /* All of a character that takes several bytes, for the message. */
    while (tokens->op > INT8_MAX && tokens->text.end < tokens->rest.end &&
           (*tokens->text.end & 0xC0) == 0x80) {
        tokens->text.end++;
    }
}

void tokens_advance(Tokens *tokens)
{
    if (!tokens->script->has_failed) {
        tokens->script->place = tokens->place;
    }
    tokens->taken_until = tokens->rest.start;
    skip_blanks_and_comments(tokens);
    const char *start = tokens->rest.start;
    tokens->op = 0;
    tokens->kind = TOKEN_END;
    tokens->text = (Span){start, start};
    if (span_is_empty(tokens->rest) || tokens->script->has_failed) {
        return;
    }
    tokens->text.end++;
    tokens->kind = TOKEN_CONSTANT;
    if (is_digit(*start) || (*start == '.' && start + 1 < tokens->rest.end && is_digit(start[1]))) {
        read_number(tokens);
    } else if (*start == '"') {
        read_text(tokens);
    } else if (is_word_character(*start)) {
        tokens->kind = TOKEN_NAME;
        while (tokens->text.end < tokens->rest.end && is_word_character(*tokens->text.end)) {
            tokens->text.end++;
        }
    } else {
        tokens->kind = TOKEN_SIGN;
        read_sign(tokens);
    }
    tokens->rest.start = tokens->text.end;
}

bool tokens_see(const Tokens *tokens, const char *text)
{
    return !tokens_are_over(tokens) && span_equals(tokens->text, span_of(text));
}

bool tokens_take(Tokens *tokens, const char *text)
{
    const bool is_next = tokens_see(tokens, text);
    if (is_next) {
        tokens_advance(tokens);
    }
    return is_next;
}

void tokens_expect(Tokens *tokens, const char *text)
{
    if (!tokens_take(tokens, text)) {
        char quoted[16];
        snprintf(quoted, sizeof quoted, "'%s'", text);
        tokens_refuse(tokens, quoted);
    }
}

void tokens_refuse(Tokens *tokens, const char *expected)
{
    if (tokens->kind == TOKEN_END) {
        script_fail(tokens->script, "expected %s before the end", expected);
    } else {
        script_fail(tokens->script, "expected %s before '%.*s'", expected,
                    SPAN_SHOWN(tokens->text));
    }
}
