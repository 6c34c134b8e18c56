/* An image in several files, one for each square of texture coordinates. Its name has <UDIM> where
 * theirs have a number: 1001, plus the square's column, plus ten times its row. */
#ifndef VITRINE_MODEL_ASSETS_UDIM_H
#define VITRINE_MODEL_ASSETS_UDIM_H

#include "base/core/path.h"

enum {
    UDIM_COLUMNS = 10,
    UDIM_FIRST = 1001,
    UDIM_LAST = 1100,
    UDIM_TILES = UDIM_LAST - UDIM_FIRST + 1
};

/* True if the name has the mark after its last slash, in any letter case. */
bool udim_is_pattern(Span name);

void udim_path(const char *pattern, int number, Path *tile);

/* The reverse, in place. False if the name has no such number. */
bool udim_pattern(Path *tile, int number);

#endif
