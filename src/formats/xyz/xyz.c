/* Nothing says what the columns after the first three are, so that is told from the first lines. */
#include "formats/xyz/xyz.h"

#include "base/core/number.h"
#include "base/core/text.h"

enum { MOST_COLUMNS = 12, SAMPLED_LINES = 500, LINES_PER_PROGRESS = 1 << 14 };

typedef struct Row {
    double values[MOST_COLUMNS];
    size_t count;
} Row;

/* Where each starts; 0 if there is none. */
typedef struct Columns {
    size_t count, color, normal;
} Columns;

/* A comma parts columns where there is nothing else to do so, and is a decimal one elsewhere. */
static Row row_of(Span line)
{
    Row row = {.count = 0};
    line = span_trim(line);
    Span first = line;
    const bool has_semicolons = span_before(line, ';').end < line.end;
    const bool is_one_word = span_take_word(&first).end == line.end;
    if (!has_semicolons && !is_one_word) {
        row.count = number_take_list(&line, row.values, MOST_COLUMNS);
        return row;
    }
    while (row.count < MOST_COLUMNS && !span_is_empty(line)) {
        const Span field = span_before(line, has_semicolons ? ';' : ',');
        if (!number_parse(span_unquote(field), &row.values[row.count])) {
            break;
        }
        row.count++;
        line.start = field.end + (field.end < line.end);
    }
    return row;
}

static Precise3 three_at(const Row *row, size_t column)
{
    return (Precise3){{row->values[column], row->values[column + 1], row->values[column + 2]}};
}

typedef struct Census {
    size_t rows, columns;
    size_t unit_long[MOST_COLUMNS], negative[MOST_COLUMNS], fractional[MOST_COLUMNS],
        opaque[MOST_COLUMNS];
} Census;

static Census take_census(Lines lines)
{
    Census census = {.columns = MOST_COLUMNS};
    for (Span line; census.rows < SAMPLED_LINES && lines_next(&lines, &line);) {
        const Row row = row_of(line);
        if (row.count < 3) {
            continue;
        }
        /* The last line may have been cut short. */
        census.columns = census.rows == 0 || lines.at < lines.end
                             ? size_min(census.columns, row.count)
                             : census.columns;
        census.rows++;
        for (size_t c = 3; c < row.count; c++) {
            census.negative[c] += row.values[c] < 0;
            census.fractional[c] += row.values[c] != floor(row.values[c]);
            census.opaque[c] += row.values[c] == UINT8_MAX;
            census.unit_long[c] +=
                c + 3 <= row.count && fabs(precise_length(three_at(&row, c)) - 1) < 0.02;
        }
    }
    return census;
}

static bool could_be_color(const Census *census, size_t c, size_t normal)
{
    return c + 3 <= census->columns && (normal == 0 || c + 3 <= normal || c >= normal + 3) &&
           census->negative[c] + census->negative[c + 1] + census->negative[c + 2] == 0 &&
           (census->fractional[c] > 0) == (census->fractional[c + 2] > 0);
}

static Columns choose_columns(const Census *census, bool is_pts)
{
    Columns columns = {.count = census->columns};
    for (size_t c = 3; c + 3 <= census->columns && columns.normal == 0; c++) {
        columns.normal = census->unit_long[c] > census->rows - census->rows / 10 - 1 ? c : 0;
    }
    /* A scanner's intensity comes before the colour, and an alpha after it. */
    const size_t others = census->columns - 3 - (columns.normal > 0 ? 3 : 0);
    const size_t start = columns.normal == 3 ? 6 : 3;
    const bool has_intensity = others == 4 && (is_pts || census->opaque[start + 3] < census->rows ||
                                               census->negative[start] > 0);
    for (size_t c = start + has_intensity; c + 3 <= census->columns && columns.color == 0; c++) {
        columns.color = could_be_color(census, c, columns.normal) ? c : 0;
    }
    if (columns.color == 0 && has_intensity && could_be_color(census, start, columns.normal)) {
        columns.color = start;
    }
    return columns;
}

static bool add_point(Draft *draft, Row row, Columns columns)
{
    return draft_add_position(draft, three_at(&row, 0)) &&
           (columns.normal == 0 || draft_add_normal(draft, three_at(&row, columns.normal))) &&
           (columns.color == 0 || row.count < columns.color + 3 ||
            draft_set_color(
                draft, draft->positions.count - 1,
                vec3_narrow(precise_min(precise_max(three_at(&row, columns.color), (Precise3){{0}}),
                                        (Precise3){{1e6, 1e6, 1e6}}))));
}

/* A count, a comment, or nothing. */
static bool is_remark(Span line, const Row *row)
{
    line = span_trim(line);
    return row->count == 1 || span_is_empty(line) || span_starts_with(line, "#") ||
           span_starts_with(line, "//");
}

bool xyz_read(Bytes *file, Draft *draft, Assets *assets)
{
    if (!text_decode(file)) {
        return draft_out_of_memory(draft);
    }
    Lines lines = lines_of(*file);
    const Census census = take_census(lines);
    if (census.rows == 0) {
        return report_error(
            draft->report, (Place){draft->path, 0},
            "nothing to show: no line starts with three numbers, as those of a point cloud do");
    }
    const Columns columns =
        choose_columns(&census, span_is(span_of(path_extension(draft->path)), ".pts"));
    assets_check_ending(assets, *file);
    draft->up = (UpChoice){UP_Z, UP_BY_FORMAT};
    bool going = draft_add_material(draft, span_of("default"));
    for (Span line; going && lines_next(&lines, &line);) {
        const Row row = row_of(line);
        if (row.count >= 3) {
            going = add_point(draft, row, columns);
        }
        const bool is_taken =
            row.count >= 3 && going && draft_position_is_usable(draft, draft->positions.count - 1);
        if (going && !is_taken && draft->positions.count > 0 && !is_remark(line, &row)) {
            report_warning(draft->report, (Place){draft->path, lines.number},
                           "point skipped: it is not three finite numbers");
        }
        going =
            going && (lines.number % LINES_PER_PROGRESS > 0 ||
                      report_progress(draft->report, (size_t)(line.end - file->data), file->size));
    }
    draft_rescale_colors(draft);
    return going && draft_add_cloud(draft, 0);
}
