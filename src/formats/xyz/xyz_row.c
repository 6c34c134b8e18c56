#include "formats/xyz/xyz_row.h"

#include "base/core/number.h"

#include <math.h>

/* 0 for blanks. A comma parts columns where there is nothing else to do so, and is a decimal one
 * elsewhere. */
static char separator_of(Span line)
{
    Span rest = line;
    if (span_before(line, ';').end < line.end) {
        return ';';
    }
    return span_take_word(&rest).end == line.end ? ',' : '\0';
}

static Fields split(Span line, char separator)
{
    Fields fields;
    for (fields.count = 0; fields.count < MOST_COLUMNS && !span_is_empty(line); fields.count++) {
        const Span field = separator ? span_before(line, separator) : span_take_word(&line);
        line.start = field.end + (field.end < line.end);
        fields.items[fields.count] = span_unquote(field);
        line = separator == '\t' ? span_trim(line) : line;
    }
    return fields;
}

/* Between words, or before a blank, a comma cannot be a decimal one. */
static bool has_parting_comma(Span line)
{
    for (const char *at = line.start + 1; at + 1 < line.end; at++) {
        if (*at == ',' && !(is_digit(at[-1]) && is_digit(at[1]))) {
            return true;
        }
    }
    return false;
}

Fields fields_of(Span line)
{
    line = span_trim(line);
    char separator = separator_of(line);
    if (!separator && has_parting_comma(line)) {
        separator = ',';
    } else if (!separator && span_before(line, '\t').end < line.end && !is_digit(line.end[-1])) {
        separator = '\t'; /* names may have spaces in them */
    }
    return split(line, separator);
}

void row_read(Span line, Row *row)
{
    line = span_trim(line);
    const char separator = separator_of(line);
    if (!separator) {
        row->count = number_take_list(&line, row->values, MOST_COLUMNS);
        return;
    }
    const Fields fields = split(line, separator);
    row->count = 0;
    while (row->count < fields.count &&
           number_parse(fields.items[row->count], &row->values[row->count])) {
        row->count++;
    }
}

void row_read_all(Span line, Row *row)
{
    const Fields fields = fields_of(line);
    for (row->count = 0; row->count < fields.count; row->count++) {
        if (!number_parse(fields.items[row->count], &row->values[row->count])) {
            row->values[row->count] = NAN;
        }
    }
}
