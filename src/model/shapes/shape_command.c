#include "model/shapes/shape_command.h"

#include "base/core/number.h"
#include "model/mesh/mesh_build.h"
#include "model/shapes/patches.h"

#include <string.h>

typedef struct Form {
    const char *usage;
    size_t length_count;
    size_t least[2]; /* of each count; 0 where there is none */
    size_t sheets;   /* grids of the counts' size that it is made of */
    bool (*shape)(Draft *draft, const ShapeSize *size);
} Form;

static const Form FORMS[] = {
    {"plane SIZE [DIVISIONS]", 1, {1}, 1, shape_plane},
    {"box X Y Z [DIVISIONS]", 3, {1}, BOX_FACES, shape_box},
    {"sphere RADIUS SLICES STACKS", 1, {3, 2}, 1, shape_sphere},
    {"cone RADIUS HEIGHT SLICES STACKS", 2, {3, 1}, 1, shape_cone},
    {"cylinder RADIUS HEIGHT SLICES [STACKS]", 2, {3, 1}, 1, shape_cylinder},
    {"torus MAJOR MINOR SLICES RINGS", 2, {3, 3}, 1, shape_torus},
    {"patch FILE LEVEL", 0, {1}, 1, NULL},
};

/* A command being read beside its form, word for word. */
typedef struct Parser {
    const Form *form;
    Span names, words;
    Place place;
    Report *report;
} Parser;

static bool reject(const Parser *parser, Span name, Span word, const char *expected)
{
    if (span_is_empty(word)) {
        return report_error(parser->report, parser->place, "%.*s is missing from '%s'",
                            SPAN_SHOWN(name), parser->form->usage);
    }
    return report_error(parser->report, parser->place, "in '%s', %.*s must be %s, not '%.*s'",
                        parser->form->usage, SPAN_SHOWN(name), expected, SPAN_SHOWN(word));
}

static bool take_length(Parser *parser, double *length)
{
    const Span name = span_take_word(&parser->names);
    const Span word = span_take_word(&parser->words);
    return (number_parse(word, length) && *length >= 1 / LIMIT_COORDINATE &&
            *length <= LIMIT_COORDINATE / 2) ||
           reject(parser, name, word, "a number above 0");
}

static bool take_count(Parser *parser, size_t least, size_t *count)
{
    const Span name = span_take_word(&parser->names);
    const Span word = span_take_word(&parser->words);
    int64_t value = 1;
    const bool left_out = span_is_empty(word) && span_starts_with(name, "[");
    if (!left_out && (!number_parse_integer(word, &value) || value < (int64_t)least ||
                      value > LIMIT_GENERATED_CELLS)) {
        char expected[64];
        snprintf(expected, sizeof expected, "a whole number from %zu to %d", least,
                 LIMIT_GENERATED_CELLS);
        return reject(parser, name, word, expected);
    }
    *count = (size_t)value;
    return true;
}

/* A file's name may hold spaces, so it is all but the last word. */
static Span take_file(Parser *parser)
{
    span_take_word(&parser->names);
    const Span all = span_trim(parser->words);
    const char *last = all.end;
    while (last > all.start && !is_blank(last[-1])) {
        last--;
    }
    parser->words.start = last > all.start ? last : all.end;
    return span_trim((Span){all.start, parser->words.start});
}

static bool parse_arguments(Parser *parser, ShapeCommand *command)
{
    const Form *form = parser->form;
    *command = (ShapeCommand){.shape = form->shape};
    if (!form->shape) {
        command->file = take_file(parser);
    }
    bool going = true;
    for (size_t i = 0; going && i < form->length_count; i++) {
        going = take_length(parser, &command->size.lengths[i]);
    }
    size_t *counts = command->size.counts;
    for (size_t i = 0; going && i < COUNT_OF(form->least) && form->least[i] > 0; i++) {
        going = take_count(parser, form->least[i], &counts[i]);
    }
    if (going && !span_is_empty(span_trim(parser->words))) {
        return report_error(parser->report, parser->place, "too many numbers for '%s'",
                            form->usage);
    }
    const double cells =
        (double)form->sheets * (double)counts[0] * (double)counts[form->least[1] > 0];
    return going &&
           (cells <= LIMIT_GENERATED_CELLS ||
            report_error(parser->report, parser->place, "%.0f faces are past the limit of %d",
                         cells, LIMIT_GENERATED_CELLS));
}

bool shape_command_parse(const char *text, ShapeCommand *command, Place place, Report *report)
{
    Span words = span_of(text);
    const Span name = span_take_word(&words);
    for (const Form *form = FORMS; form < FORMS + COUNT_OF(FORMS); form++) {
        Parser parser = {form, span_of(form->usage), words, place, report};
        if (span_equals(name, span_take_word(&parser.names))) {
            return parse_arguments(&parser, command);
        }
    }
    return report_error(
        report, place,
        "unknown primitive '%.*s': there are plane, box, sphere, cone, cylinder, torus and patch",
        SPAN_SHOWN(name));
}

Mesh *shape_command_run(const ShapeCommand *command, Assets *assets, Place place, Report *report)
{
    Path found = {""};
    if (!command->shape &&
        !finder_find(&assets->finder, place.file ? place.file : "", command->file, &found)) {
        report_error(report, place, "cannot find the patch file '%.*s'", SPAN_SHOWN(command->file));
        return NULL;
    }
    Draft draft = {.path = command->shape ? place.file : found.text, .report = report};
    const bool drafted = draft_add_material(&draft, span_of("default")) &&
                         (command->shape ? command->shape(&draft, &command->size)
                                         : patches_read(&draft, command->size.counts[0], assets));
    Mesh *mesh = drafted ? mesh_from_draft(&draft) : NULL;
    draft_release(&draft);
    return mesh;
}
