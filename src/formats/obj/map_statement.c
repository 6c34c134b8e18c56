#include "formats/obj/map_statement.h"

#include "base/core/array.h"
#include "base/core/limits.h"
#include "base/core/number.h"

#include <math.h>

/* Options with one argument that change nothing in a real-time picture. */
static const char *const IGNORED_OPTIONS[] = {"-blendu", "-blendv",     "-boost", "-cc",
                                              "-texres", "-colorspace", NULL};

static void take_numbers(Span *rest, float *values, size_t most)
{
    double value = 0;
    for (size_t i = 0; i < most && number_take_list(rest, &value, 1) == 1; i++) {
        values[i] = fabs(value) <= LIMIT_COORDINATE ? (float)value : values[i];
    }
}

static vec2s take_pair(Span *rest, float absent)
{
    float values[3] = {absent, absent, absent};
    take_numbers(rest, values, COUNT_OF(values));
    return (vec2s){{values[0], values[1]}};
}

static bool take_option(MapStatement *statement, Span *rest)
{
    Span after = *rest;
    const Span option = span_take_word(&after);
    if (span_is(option, "-s")) {
        statement->map.scale = take_pair(&after, 1);
    } else if (span_is(option, "-o")) {
        statement->map.offset = take_pair(&after, 0);
    } else if (span_is(option, "-t")) {
        take_pair(&after, 0);
    } else if (span_is(option, "-bm")) {
        take_numbers(&after, &statement->map.strength, 1);
    } else if (span_is(option, "-mm")) {
        take_numbers(&after, &statement->recipe.base, 1);
        take_numbers(&after, &statement->recipe.gain, 1);
    } else if (span_is(option, "-clamp")) {
        statement->map.wraps[0] = statement->map.wraps[1] =
            span_is(span_take_word(&after), "on") ? WRAP_CLAMP : WRAP_REPEAT;
    } else if (span_is(option, "-type")) {
        statement->is_sphere_map = span_is(span_take_word(&after), "sphere");
    } else if (span_is(option, "-imfchan")) {
        const Span channel = span_take_word(&after);
        statement->recipe.channel = (char)(span_is_empty(channel) ? 0 : *channel.start | ' ');
    } else {
        if (words_find(IGNORED_OPTIONS, option) < 0) {
            return false;
        }
        span_take_word(&after);
    }
    *rest = after;
    return true;
}

MapStatement map_statement_parse(Span arguments, ImageUse use)
{
    MapStatement statement = {.map = map_of(NULL), .recipe = image_recipe_plain(use)};
    while (take_option(&statement, &arguments)) {
    }
    arguments = span_trim(arguments);
    statement.file = (Span){arguments.start, arguments.start};
    /* Maya writes options after the name too. */
    while (!span_is_empty(arguments) && !take_option(&statement, &arguments)) {
        statement.file.end = span_take_word(&arguments).end;
    }
    while (take_option(&statement, &arguments)) {
    }
    return statement;
}
