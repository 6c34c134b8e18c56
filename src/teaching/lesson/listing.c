#include "teaching/lesson/listing.h"

#include "teaching/lesson/knobs.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { DEEPEST_IF = 16 };

typedef struct Maker {
    Listing *listing;
    const Lesson *lesson;
    Place place;
    Report *report;
    int depth;         /* of #if */
    unsigned left_out; /* a bit for each of those whose lines are */
} Maker;

bool text_append(Text *text, Span more)
{
    return span_is_empty(more) || ARRAY_APPEND(text, more.start, span_length(more));
}

bool listing_take_line(Span *rest, Span *line)
{
    while (!span_is_empty(*rest)) {
        *line = span_take_line(rest);
        if (!span_starts_with(*line, LEFT_OUT_LINE)) {
            return true;
        }
    }
    return false;
}

static bool append(Maker *maker, Span more)
{
    return text_append(&maker->listing->text, more) ||
           report_out_of_memory(maker->report, maker->place);
}

/* "own-model", or "name=word word ...". */
static bool test(const Maker *maker, Span condition, bool *holds)
{
    const Span name = span_before(condition, '=');
    const Knob *knob = knob_named(maker->lesson, span_trim(name));
    *holds = span_is(condition, "own-model") && maker->lesson->has_own_model;
    if (!knob || name.end == condition.end) {
        return span_is(condition, "own-model") ||
               report_error(maker->report, maker->place,
                            "#if needs one of the lesson's values, as in '#if name=word'");
    }
    Span rest = {name.end + 1, condition.end};
    for (Span word; !span_is_empty(word = span_take_word(&rest));) {
        double value = 0;
        if (!knob_parse(knob, word, &value)) {
            return report_error(maker->report, maker->place, "%s can never be '%.*s'", knob->name,
                                SPAN_SHOWN(word));
        }
        *holds |= value == knob_value(maker->lesson, knob);
    }
    return true;
}

static bool follow(Maker *maker, Span directive)
{
    const Span word = span_take_word(&directive);
    bool holds = true;
    if (span_is(word, "#if") && maker->depth < DEEPEST_IF) {
        const bool is_valid = test(maker, span_trim(directive), &holds);
        maker->left_out |= (unsigned)!holds << maker->depth++;
        return is_valid;
    }
    if (span_is(word, "#else") && maker->depth > 0) {
        maker->left_out ^= 1U << (maker->depth - 1);
        return true;
    }
    if (span_is(word, "#endif") && maker->depth > 0) {
        maker->left_out &= ~(1U << --maker->depth);
        return true;
    }
    return report_error(maker->report, maker->place,
                        "%.*s cannot stand here: lessons have only #if, then #else and #endif",
                        SPAN_SHOWN(word));
}

static bool put_values_in(Maker *maker, Span rest)
{
    for (;;) {
        const Span plain = span_before(rest, '$');
        if (!append(maker, plain)) {
            return false;
        }
        if (plain.end == rest.end) {
            return true;
        }
        Span name = {plain.end + 1, plain.end + 1};
        while (name.end < rest.end && (isalnum((unsigned char)*name.end) || *name.end == '_')) {
            name.end++;
        }
        rest.start = name.end;
        const Knob *knob = knob_named(maker->lesson, name);
        if (!knob) {
            return report_error(maker->report, maker->place, "there is no <value> named '%.*s'",
                                SPAN_SHOWN(name));
        }
        char value[KNOB_TEXT_SIZE];
        knob_format(knob, knob_value(maker->lesson, knob), value);
        /* Two minus signs side by side would be another operator. */
        const bool needs_space = *value == '-' && span_ends_with(plain, "-");
        const Spot spot = {knob, maker->listing->text.count + needs_space, strlen(value)};
        if (!append(maker, span_of(needs_space ? " " : "")) || !append(maker, span_of(value)) ||
            !ARRAY_PUSH(&maker->listing->spots, spot)) {
            return report_out_of_memory(maker->report, maker->place);
        }
    }
}

static size_t shared_indent(Span code)
{
    size_t least = SIZE_MAX;
    while (!span_is_empty(code)) {
        const Span line = span_take_line(&code);
        const Span text = span_trim(line);
        if (!span_is_empty(text) && *text.start != '#' &&
            (size_t)(text.start - line.start) < least) {
            least = (size_t)(text.start - line.start);
        }
    }
    return least;
}

bool listing_make(Listing *listing, const Lesson *lesson, Span code, Place start, Report *report)
{
    Maker maker = {listing, lesson, start, report, 0, 0};
    const size_t indent = shared_indent(code);
    const Span inner = span_trim(code);
    bool is_made = true;
    listing->text.count = listing->spots.count = 0;
    for (Span rest = code; is_made && !span_is_empty(rest); maker.place.line++) {
        const Span line = span_take_line(&rest);
        const Span text = span_trim(line);
        const bool is_directive = span_starts_with(text, "#");
        if (is_directive || maker.left_out || line.end <= inner.start || line.start >= inner.end) {
            is_made =
                (!is_directive || follow(&maker, text)) && append(&maker, span_of(LEFT_OUT_LINE));
        } else if (!span_is_empty(text)) {
            is_made = put_values_in(&maker, (Span){line.start + indent, text.end});
        }
        is_made = is_made && (span_is_empty(rest) || append(&maker, span_of("\n")));
    }
    maker.place.line--;
    return is_made &&
           (maker.depth == 0 || report_error(report, maker.place, "an #if has no #endif"));
}

void listing_release(Listing *listing)
{
    free(listing->text.items);
    free(listing->spots.items);
    *listing = (Listing){.text = {0}};
}
