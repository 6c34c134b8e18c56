#include "formats/xyz/xyz.h"

#include "base/core/number.h"
#include "formats/xyz/xyz_columns.h"

enum { LINES_PER_PROGRESS = 1 << 14 };

static bool has(const Row *row, const Columns *columns, Triple triple)
{
    return columns->needed[triple] > 0 && row->count >= columns->needed[triple];
}

static bool add_point(Draft *draft, const Row *row, const Columns *columns)
{
    static const Precise3 NONE = {{0}};
    static const Precise3 BRIGHTEST = {{1e6, 1e6, 1e6}};
    if (!draft_add_position(draft, row_three(row, columns->places[TRIPLE_POSITION]))) {
        return false;
    }
    if (columns->needed[TRIPLE_NORMAL] > 0 &&
        !draft_add_normal(draft, has(row, columns, TRIPLE_NORMAL)
                                     ? row_three(row, columns->places[TRIPLE_NORMAL])
                                     : NONE)) {
        return false;
    }
    if (!has(row, columns, TRIPLE_COLOR)) {
        return true;
    }
    const Precise3 color = row_three(row, columns->places[TRIPLE_COLOR]);
    return draft_set_color(draft, draft->positions.count - 1,
                           vec3_narrow(precise_min(precise_max(color, NONE), BRIGHTEST)));
}

static bool is_comment(Span line)
{
    line = span_trim(line);
    return span_is_empty(line) || span_starts_with(line, "#") || span_starts_with(line, "//");
}

/* For a line that has no point. A number alone is a count. Above the first point there may be a
 * title too, which has more words than numbers. */
static bool is_damaged(Span line, bool is_above_points)
{
    const Fields fields = fields_of(line);
    size_t numbers = 0;
    for (size_t i = 0; i < fields.count; i++) {
        double unused = 0;
        numbers += number_parse(fields.items[i], &unused);
    }
    if (numbers == 1 && fields.count == 1) {
        return false;
    }
    const char first = *span_trim(line).start;
    return !is_above_points || 2 * numbers > fields.count || is_digit(first) || first == '-';
}

static bool read_line(Draft *draft, Span line, size_t number, const Columns *columns)
{
    if (number == columns->heading_line || is_comment(line)) {
        return true;
    }
    Row row;
    row_read(line, &row);
    /* A column of labels can be stepped over only where a heading tells the others. */
    for (Triple triple = 0; columns->heading_line > 0 && triple < TRIPLE_KINDS; triple++) {
        if (row.count < columns->needed[triple]) {
            row_read_all(line, &row);
        }
    }
    if (has(&row, columns, TRIPLE_POSITION) &&
        !isnan(draft_checked_position(row_three(&row, columns->places[TRIPLE_POSITION])).raw[0])) {
        return add_point(draft, &row, columns);
    }
    if (is_damaged(line, draft->positions.count == 0)) {
        report_warning(draft->report, (Place){draft->path, number},
                       "point skipped: it is not three finite numbers");
    }
    return true;
}

bool xyz_read(Bytes *file, Draft *draft, Assets *assets)
{
    if (!text_decode(file)) {
        return draft_out_of_memory(draft);
    }
    Lines lines = lines_of(*file);
    Columns columns;
    if (!columns_find(lines, span_is(span_of(path_extension(draft->path)), ".pts"), &columns)) {
        return report_error(
            draft->report, (Place){draft->path, 0},
            "nothing to show: no line starts with three numbers, as those of a point cloud do");
    }
    if (columns.unfitting_line > 0) {
        report_warning(
            draft->report, (Place){draft->path, columns.unfitting_line},
            "the heading does not fit the rows; their first three columns are taken as x, y and z");
    }
    assets_check_ending(assets, *file);
    draft->up = (UpChoice){UP_Z, UP_BY_FORMAT};
    bool going = draft_add_material(draft, span_of("default"));
    for (Span line; going && lines_next(&lines, &line);) {
        going = read_line(draft, line, lines.number, &columns) &&
                (lines.number % LINES_PER_PROGRESS > 0 ||
                 report_progress(draft->report, (size_t)(line.end - file->data), file->size));
    }
    draft_rescale_colors(draft);
    return going && draft_add_cloud(draft, 0);
}
