#include "teaching/lesson/knobs.h"

#include "base/core/number.h"

#include <math.h>
#include <string.h>

/* What can be typed and set is finer than a step. */
enum { FINEST_DECIMALS = 6 };

const Knob *knob_named(const Lesson *lesson, Span name)
{
    for (size_t i = 0; i < lesson->knob_count; i++) {
        if (span_is(name, lesson->knobs[i].name)) {
            return &lesson->knobs[i];
        }
    }
    return NULL;
}

void knob_write(Lesson *lesson, const Knob *knob, double value)
{
    const double scale = knob->decimals > 0 ? pow(10, FINEST_DECIMALS) : 1;
    value = fmin(fmax(value, knob->least), knob->most);
    if (knob->factor > 0) {
        value = fmin(knob->least *
                         pow(knob->factor, round(log(value / knob->least) / log(knob->factor))),
                     knob->most);
    }
    lesson->values[knob - lesson->knobs] = round(value * scale) / scale + 0.0;
}

void knob_turn(Lesson *lesson, const Knob *knob, int steps)
{
    const double now = knob_value(lesson, knob);
    const double count = (double)knob->words.count;
    const double value = knob->factor > 0 ? now * pow(knob->factor, steps)
                                          : (round(now / knob->step) + steps) * knob->step;
    knob_write(lesson, knob, count > 0 ? value - count * floor(value / count) : value);
}

bool knob_parse(const Knob *knob, Span text, double *value)
{
    for (size_t i = 0; i < knob->words.count; i++) {
        if (span_is(text, knob->words.items[i]) ||
            (i < knob->synonyms.count && span_is(text, knob->synonyms.items[i]))) {
            *value = (double)i;
            return true;
        }
    }
    return number_parse_finite_list(text, value, 1) && *value >= knob->least - 1e-9 &&
           *value <= knob->most + 1e-9;
}

void knob_format(const Knob *knob, double value, char out[KNOB_TEXT_SIZE])
{
    if (knob->words.count > 0) {
        snprintf(out, KNOB_TEXT_SIZE, "%s", knob->words.items[(size_t)value]);
        return;
    }
    int decimals = knob->factor > 0 && knob->decimals > 0 ? 1 : knob->decimals;
    while (decimals < FINEST_DECIMALS && fabs(remainder(value, pow(10, -decimals))) > 1e-9) {
        decimals++;
    }
    snprintf(out, KNOB_TEXT_SIZE, "%.*f", decimals, value);
}

void knob_describe_choices(const Knob *knob, char *out, size_t size)
{
    const Knob shortest = {.decimals = 0};
    char ends[2][KNOB_TEXT_SIZE];
    knob_format(&shortest, knob->least, ends[0]);
    knob_format(&shortest, knob->most, ends[1]);
    snprintf(out, size, "%s to %s", ends[0], ends[1]);
    out[knob->words.count > 0 ? 0 : strlen(out)] = '\0';
    for (size_t i = 0; i < knob->words.count; i++) {
        const size_t used = strlen(out);
        snprintf(out + used, size - used, "%s%s", i > 0 ? ", " : "", knob->words.items[i]);
    }
}

/* Says what would have been accepted: the lesson's names, or a knob's words or range. */
static bool refuse(const Lesson *lesson, const Knob *knob, Span word, Report *report)
{
    char allowed[512] = "no values";
    for (size_t i = 0, used = 0; i < lesson->knob_count; i++, used = strlen(allowed)) {
        snprintf(allowed + used, sizeof allowed - used, "%s%s", i > 0 ? ", " : "",
                 lesson->knobs[i].name);
    }
    if (knob) {
        knob_describe_choices(knob, allowed, sizeof allowed);
    }
    return report_error(report, NOWHERE, "this lesson cannot be set to '%.*s': %s takes %s",
                        SPAN_SHOWN(word), knob ? knob->name : "it", allowed);
}

bool knobs_set(Lesson *lesson, const char *assignments, Report *report)
{
    Span rest = span_of(assignments);
    for (Span word; !span_is_empty(word = span_take_word(&rest));) {
        const Span name = span_before(word, '=');
        const Knob *knob = knob_named(lesson, name);
        double value = 0;
        if (!knob ||
            !knob_parse(knob, (Span){name.end + (name.end < word.end), word.end}, &value)) {
            return refuse(lesson, knob, word, report);
        }
        knob_write(lesson, knob, value);
    }
    return true;
}
