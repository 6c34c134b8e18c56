/* A surface that is a function of two parameters, cut into a grid. Every primitive is made of
 * these. */
#ifndef VITRINE_MODEL_SHAPES_SHEET_H
#define VITRINE_MODEL_SHAPES_SHEET_H

#include "model/mesh/draft.h"

typedef struct SheetPoint {
    Precise3 position, normal;
    double s, t;
} SheetPoint;

/* u and v run from 0 to 1. Seen from the front, u grows to the right and v upward. */
typedef SheetPoint (*SheetFunction)(const void *shape, double u, double v);

/* Where an edge of a cell has shrunk to a point, as at a pole, the cell is a triangle. */
bool sheet_add(Draft *draft, SheetFunction function, const void *shape, size_t columns,
               size_t rows);

#endif
