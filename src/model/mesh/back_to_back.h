/* SketchUp and others export a face with a material on each side as two faces, back to back.
 * Drawn two-sided they would fight over every pixel. */
#ifndef VITRINE_MODEL_MESH_BACK_TO_BACK_H
#define VITRINE_MODEL_MESH_BACK_TO_BACK_H

#include "model/mesh/draft.h"

/* Marks both polygons of each such pair in a repaired draft as one-sided. */
bool back_to_back_mark(Draft *draft);

#endif
