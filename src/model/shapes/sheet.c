#include "model/shapes/sheet.h"

typedef struct Sheet {
    Draft *draft;
    SheetFunction function;
    const void *shape;
    size_t columns, rows;
} Sheet;

/* Each point adds to all three lists, so one index serves for all. */
static bool add_point(const Sheet *sheet, double column, double row)
{
    const SheetPoint point =
        sheet->function(sheet->shape, column / (double)sheet->columns, row / (double)sheet->rows);
    return draft_add_position(sheet->draft, point.position) &&
           draft_add_normal(sheet->draft, point.normal) &&
           draft_add_texcoord(sheet->draft, point.s, point.t);
}

static bool add_cell(const Sheet *sheet, size_t first_point, size_t column, size_t row)
{
    Draft *draft = sheet->draft;
    const size_t columns[] = {column, column + 1, column + 1, column, column};
    const size_t rows[] = {row, row, row + 1, row + 1, row};
    uint32_t points[5];
    for (size_t i = 0; i < COUNT_OF(points); i++) {
        points[i] = (uint32_t)(first_point + rows[i] * (sheet->columns + 1) + columns[i]);
    }
    bool collapsed[4];
    for (size_t i = 0; i < 4; i++) {
        collapsed[i] =
            precise_equal(draft->positions.items[points[i]], draft->positions.items[points[i + 1]]);
    }
    Corner corners[4];
    size_t count = 0;
    for (size_t i = 0; i < 4; i++) {
        uint32_t point = points[i];
        if (collapsed[(i + 3) % 4]) {
            continue;
        }
        /* A tip takes its normal and texture coordinate from the middle of the vanished edge. */
        if (collapsed[i]) {
            point = (uint32_t)draft->positions.count;
            if (!add_point(sheet, (double)(columns[i] + columns[i + 1]) / 2,
                           (double)(rows[i] + rows[i + 1]) / 2)) {
                return false;
            }
        }
        corners[count++] = (Corner){point, point, point};
    }
    return count < 3 || draft_add_polygon(draft, corners, count);
}

bool sheet_add(Draft *draft, SheetFunction function, const void *shape, size_t columns, size_t rows)
{
    const Sheet sheet = {draft, function, shape, columns, rows};
    const size_t first_point = draft->positions.count;
    bool complete = true;
    for (size_t row = 0; row <= rows; row++) {
        for (size_t column = 0; complete && column <= columns; column++) {
            complete = add_point(&sheet, (double)column, (double)row);
        }
    }
    for (size_t cell = 0; complete && cell < columns * rows; cell++) {
        complete = add_cell(&sheet, first_point, cell % columns, cell / columns);
    }
    return complete;
}
