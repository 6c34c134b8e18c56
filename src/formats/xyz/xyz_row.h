/* One line of a cloud, as fields and as numbers. */
#ifndef VITRINE_FORMATS_XYZ_XYZ_ROW_H
#define VITRINE_FORMATS_XYZ_XYZ_ROW_H

#include "base/core/geometry.h"
#include "base/core/span.h"

enum { MOST_COLUMNS = 32 };

typedef struct Fields {
    Span items[MOST_COLUMNS];
    size_t count;
} Fields;

typedef struct Row {
    double values[MOST_COLUMNS];
    size_t count;
} Row;

/* Parted by semicolons if it has any, or else by commas or blanks. */
Fields fields_of(Span line);

/* The numbers that it starts with. */
void row_read(Span line, Row *row);

/* All its fields, with NaN for those that are no numbers. */
void row_read_all(Span line, Row *row);

static inline Precise3 row_three(const Row *row, const size_t columns[3])
{
    return (Precise3){{row->values[columns[0]], row->values[columns[1]], row->values[columns[2]]}};
}

#endif
