#include "model/shapes/patches.h"

#include "base/core/number.h"
#include "base/core/text.h"
#include "model/shapes/sheet.h"

#include <stdlib.h>

enum { ORDER = 4, CONTROL_POINTS = ORDER * ORDER };

typedef struct PatchLine {
    double indices[CONTROL_POINTS];
    size_t line;
} PatchLine;

typedef struct Reader {
    Draft *draft;
    Lines lines;
    ARRAY(PatchLine) patches;
    ARRAY(Precise3) points;
} Reader;

/* De Casteljau's construction: its last two points give the curve's point and its direction. */
static Precise3 curve_point(const Precise3 control[ORDER], double t, Precise3 *direction)
{
    Precise3 points[ORDER] = {control[0], control[1], control[2], control[3]};
    for (size_t left = ORDER - 1; left > 0; left--) {
        *direction = precise_subtract(points[1], points[0]);
        for (size_t i = 0; i < left; i++) {
            points[i] = precise_lerp(points[i], points[i + 1], t);
        }
    }
    return points[0];
}

/* u runs along each row of four control points, and v from row to row. */
static SheetPoint evaluate(const Precise3 *control, double u, double v)
{
    Precise3 column[ORDER];
    Precise3 column_directions[ORDER];
    for (size_t row = 0; row < ORDER; row++) {
        column[row] = curve_point(control + row * ORDER, u, &column_directions[row]);
    }
    Precise3 along_v;
    Precise3 unused;
    const Precise3 position = curve_point(column, v, &along_v);
    const Precise3 along_u = curve_point(column_directions, v, &unused);
    const Precise3 normal = precise_cross(along_u, along_v);
    const double reach = precise_dot(along_u, along_u) + precise_dot(along_v, along_v);
    return (SheetPoint){position, precise_length(normal) > 1e-9 * reach ? normal : (Precise3){{0}},
                        u, v};
}

/* On a collapsed edge a derivative vanishes, and the normal is its limit from within the patch. */
static SheetPoint patch_point(const void *shape, double u, double v)
{
    static const double INWARD[] = {1e-6, 1e-4, 1e-2};
    SheetPoint point = evaluate(shape, u, v);
    for (size_t i = 0; i < COUNT_OF(INWARD) && precise_length(point.normal) == 0; i++) {
        point.normal = evaluate(shape, u + (0.5 - u) * INWARD[i], v + (0.5 - v) * INWARD[i]).normal;
    }
    return point;
}

static Place here(const Reader *reader)
{
    return (Place){reader->draft->path, reader->lines.number};
}

/* The next line that is not empty must be `count` numbers. */
static bool take_line(Reader *reader, double *values, size_t count, const char *expected)
{
    Span line = {0};
    while (span_is_empty(line)) {
        if (!lines_next(&reader->lines, &line)) {
            return report_error(reader->draft->report, here(reader),
                                "the file ends where %s should be", expected);
        }
        line = span_trim(span_before(line, '#'));
    }
    bool sane = number_parse_finite_list(line, values, count);
    for (size_t i = 0; sane && i < count; i++) {
        sane = fabs(values[i]) <= LIMIT_COORDINATE;
    }
    return sane || report_error(reader->draft->report, here(reader), "'%.*s' is not %s",
                                SPAN_SHOWN(line), expected);
}

static bool take_count(Reader *reader, const char *what, size_t *count)
{
    double value = 0;
    if (!take_line(reader, &value, 1, what)) {
        return false;
    }
    if (value < 1 || value > LIMIT_GENERATED_CELLS || value != floor(value)) {
        return report_error(reader->draft->report, here(reader),
                            "%s must be a whole number from 1 to %d", what, LIMIT_GENERATED_CELLS);
    }
    *count = (size_t)value;
    return true;
}

static bool read_lists(Reader *reader, size_t level)
{
    Draft *draft = reader->draft;
    size_t count = 0;
    bool going = take_count(reader, "the number of patches", &count);
    if (going && (double)count * (double)level * (double)level > LIMIT_GENERATED_CELLS) {
        return report_error(draft->report, here(reader),
                            "%zu patches at level %zu are past the limit of %d faces", count, level,
                            LIMIT_GENERATED_CELLS);
    }
    for (size_t i = 0; going && i < count; i++) {
        PatchLine patch = {0};
        going = take_line(reader, patch.indices, CONTROL_POINTS, "a patch of 16 indices");
        patch.line = reader->lines.number;
        going = going && (ARRAY_PUSH(&reader->patches, patch) || draft_out_of_memory(draft));
    }
    going = going && take_count(reader, "the number of points", &count);
    for (size_t i = 0; going && i < count; i++) {
        Precise3 point = {{0}};
        going = take_line(reader, point.raw, 3, "a point's x, y, z") &&
                (ARRAY_PUSH(&reader->points, point) || draft_out_of_memory(draft));
    }
    return going;
}

static bool add_patch(const Reader *reader, const PatchLine *patch, size_t level)
{
    Precise3 control[CONTROL_POINTS];
    for (size_t i = 0; i < CONTROL_POINTS; i++) {
        const double index = patch->indices[i];
        if (index < 0 || index != floor(index) || index >= (double)reader->points.count ||
            !reader->points.items) {
            return report_error(reader->draft->report, (Place){reader->draft->path, patch->line},
                                "there is no point %g: they are numbered from 0 to %zu", index,
                                reader->points.count - 1);
        }
        control[i] = reader->points.items[(size_t)index];
    }
    return sheet_add(reader->draft, patch_point, control, level, level);
}

bool patches_read(Draft *draft, size_t level, Assets *assets)
{
    Bytes text;
    const char *why = "";
    if (!assets_read_text(assets, draft->path, &text, &why)) {
        return draft_cannot_read(draft, why);
    }
    for (size_t i = 0; i < text.size; i++) {
        text.data[i] = (char)(text.data[i] == ',' ? ' ' : text.data[i]);
    }
    Reader reader = {.draft = draft, .lines = lines_of(text)};
    bool going = read_lists(&reader, level);
    for (size_t i = 0; going && i < reader.patches.count; i++) {
        going = add_patch(&reader, &reader.patches.items[i], level);
    }
    free(reader.patches.items);
    free(reader.points.items);
    free(text.data);
    return going;
}
