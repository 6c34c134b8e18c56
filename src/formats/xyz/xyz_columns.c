#include "formats/xyz/xyz_columns.h"

#include <math.h>

enum { SAMPLED_LINES = 500 };

/* Where each starts; 0 if there is none. */
typedef struct Starts {
    size_t color, normal;
} Starts;

typedef struct Census {
    size_t rows, columns;
    size_t unit_long[MOST_COLUMNS], negative[MOST_COLUMNS], fractional[MOST_COLUMNS],
        opaque[MOST_COLUMNS];
} Census;

static Census take_census(Lines lines)
{
    Census census = {.columns = MOST_COLUMNS};
    for (Span line; census.rows < SAMPLED_LINES && lines_next(&lines, &line);) {
        Row row;
        row_read(line, &row);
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
                c + 3 <= row.count &&
                fabs(precise_length(row_three(&row, (size_t[]){c, c + 1, c + 2})) - 1) < 0.02;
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

static Starts choose_starts(const Census *census, bool is_pts)
{
    Starts starts = {0};
    for (size_t c = 3; c + 3 <= census->columns && starts.normal == 0; c++) {
        starts.normal = census->unit_long[c] > census->rows - census->rows / 10 - 1 ? c : 0;
    }
    /* A scanner's intensity comes before the colour, and an alpha after it. */
    const size_t others = census->columns - 3 - (starts.normal > 0 ? 3 : 0);
    const size_t start = starts.normal == 3 ? 6 : 3;
    const bool has_intensity = others == 4 && (is_pts || census->opaque[start + 3] < census->rows ||
                                               census->negative[start] > 0);
    for (size_t c = start + has_intensity; c + 3 <= census->columns && starts.color == 0; c++) {
        starts.color = could_be_color(census, c, starts.normal) ? c : 0;
    }
    if (starts.color == 0 && has_intensity && could_be_color(census, start, starts.normal)) {
        starts.color = start;
    }
    return starts;
}

static void set_place(Columns *columns, Triple triple, size_t component, size_t place)
{
    columns->places[triple][component] = place;
    columns->needed[triple] =
        place + 1 > columns->needed[triple] ? place + 1 : columns->needed[triple];
}

/* Which of the nine values it names, or -1. "Pos_X [m]" is compared as "PosX". */
static int meaning_of(Span field)
{
    static const char *const NAMES[3 * TRIPLE_KINDS][8] = {
        {"x", "posx", "positionx", "east", "easting"},
        {"y", "posy", "positiony", "north", "northing"},
        {"z", "posz", "positionz", "elev", "elevation", "height", "altitude"},
        {"r", "red", "rf", "colorr"},
        {"g", "green", "gf", "colorg"},
        {"b", "blue", "bf", "colorb"},
        {"nx", "normalx"},
        {"ny", "normaly"},
        {"nz", "normalz"},
    };
    char letters[16];
    size_t length = 0;
    field = span_before(span_before(field, '('), '[');
    field.end -= span_ends_with(field, "_m") ? 2 : span_ends_with(field, "_mm") ? 3 : 0;
    for (const char *at = field.start; at < field.end && length < sizeof letters; at++) {
        if (!strchr(" _.-", *at)) {
            letters[length++] = *at;
        }
    }
    for (int i = 0; i < 3 * TRIPLE_KINDS; i++) {
        if (words_find(NAMES[i], (Span){letters, letters + length}) >= 0) {
            return i;
        }
    }
    return -1;
}

/* A heading may be a comment, and may follow a label such as "columns:". A unit that stands apart
 * is no column. */
static Fields names_in(Span line)
{
    const Span label = span_before(line, ':');
    line = span_trim(label.end < line.end ? (Span){label.end + 1, line.end} : line);
    while (!span_is_empty(line) && strchr("#/%", *line.start)) {
        line.start++;
    }
    Fields names = fields_of(line);
    size_t kept = 0;
    for (size_t i = 0; i < names.count; i++) {
        if (!span_starts_with(names.items[i], "(") && !span_starts_with(names.items[i], "[")) {
            names.items[kept++] = names.items[i];
        }
    }
    names.count = kept;
    return names;
}

/* False unless it names x, y and z. */
static bool read_heading(const Fields *names, Columns *columns)
{
    int found[TRIPLE_KINDS] = {0};
    unsigned seen = 0;
    *columns = (Columns){0};
    for (size_t i = 0; i < names->count; i++) {
        const int meaning = meaning_of(names->items[i]);
        if (meaning >= 0 && !(seen & 1U << meaning)) {
            seen |= 1U << meaning;
            found[meaning / 3]++;
            set_place(columns, (Triple)(meaning / 3), (size_t)meaning % 3, i);
        }
    }
    for (Triple triple = 0; triple < TRIPLE_KINDS; triple++) {
        columns->needed[triple] = found[triple] == 3 ? columns->needed[triple] : 0;
    }
    return found[TRIPLE_POSITION] == 3;
}

/* Names and columns need not be as many: a name may have a space in it, and a column no name. But a
 * comment such as "# points x y z" is only prose, and a bare "x y z" leaves the rest to be guessed.
 */
static bool heading_fits(Span line, const Fields *names, const Columns *columns, size_t field_count)
{
    const size_t *needed = columns->needed;
    const size_t *places = columns->places[TRIPLE_POSITION];
    const bool may_be_prose =
        span_starts_with(span_trim(line), "#") && meaning_of(names->items[0]) < 0;
    const bool adds_nothing = places[0] == 0 && places[1] == 1 && places[2] == 2 &&
                              needed[TRIPLE_COLOR] + needed[TRIPLE_NORMAL] == 0;
    return names->count == field_count ||
           (!may_be_prose && !adds_nothing && needed[TRIPLE_POSITION] <= field_count &&
            needed[TRIPLE_COLOR] <= field_count && needed[TRIPLE_NORMAL] <= field_count);
}

static size_t count_numbers(const Row *row)
{
    size_t count = 0;
    for (size_t i = 0; i < row->count; i++) {
        count += isnan(row->values[i]) ? 0 : 1;
    }
    return count;
}

/* The most that the first few rows have, since one may be damaged. `*first_line` is where they
 * start. */
static size_t count_fields(Lines lines, size_t *first_line)
{
    enum { ROWS = 5 };
    size_t most = 0;
    int rows = 0;
    for (Span line; rows < ROWS && lines.number < SAMPLED_LINES && lines_next(&lines, &line);) {
        Row row;
        row_read_all(span_before(line, '#'), &row);
        if (count_numbers(&row) >= 3 && !span_starts_with(span_trim(line), "//")) {
            *first_line = rows++ == 0 ? lines.number : *first_line;
            most = row.count > most ? row.count : most;
        }
    }
    return most;
}

/* The last of the lines above the first row that can be one. */
static bool find_heading(Lines lines, Columns *columns)
{
    size_t first_line = 0;
    const size_t field_count = count_fields(lines, &first_line);
    *columns = (Columns){0};
    for (Span line; lines_next(&lines, &line) && lines.number < first_line;) {
        const Fields names = names_in(line);
        Columns named;
        if (!read_heading(&names, &named)) {
            continue;
        }
        if (heading_fits(line, &names, &named, field_count)) {
            *columns = named;
            columns->heading_line = lines.number;
        } else if (named.needed[TRIPLE_POSITION] > 3 && !span_starts_with(span_trim(line), "#")) {
            columns->unfitting_line = lines.number;
        }
    }
    return columns->heading_line > 0;
}

bool columns_find(Lines lines, bool is_pts, Columns *columns)
{
    if (find_heading(lines, columns)) {
        return true;
    }
    const Census census = take_census(lines);
    if (census.rows == 0) {
        return false;
    }
    const Starts starts = choose_starts(&census, is_pts);
    for (size_t c = 0; c < 3; c++) {
        set_place(columns, TRIPLE_POSITION, c, c);
        if (starts.color > 0) {
            set_place(columns, TRIPLE_COLOR, c, starts.color + c);
        }
        if (starts.normal > 0) {
            set_place(columns, TRIPLE_NORMAL, c, starts.normal + c);
        }
    }
    return true;
}
