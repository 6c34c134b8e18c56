/* Which of a cloud's columns are what: by its heading, or else by the look of its first rows. */
#ifndef VITRINE_FORMATS_XYZ_XYZ_COLUMNS_H
#define VITRINE_FORMATS_XYZ_XYZ_COLUMNS_H

#include "base/core/text.h"
#include "formats/xyz/xyz_row.h"

typedef enum Triple { TRIPLE_POSITION, TRIPLE_COLOR, TRIPLE_NORMAL, TRIPLE_KINDS } Triple;

typedef struct Columns {
    size_t places[TRIPLE_KINDS][3];
    size_t
        needed[TRIPLE_KINDS]; /* how many columns a row must have for it; 0 if the file has none */
    size_t heading_line;      /* 0 if they were not told by one */
    size_t unfitting_line; /* of a heading that puts x, y and z where the rows cannot have them; or
                              0 */
} Columns;

/* False if no line has a point. */
bool columns_find(Lines lines, bool is_pts, Columns *columns);

#endif
