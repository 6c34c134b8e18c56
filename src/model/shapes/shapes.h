/* The primitives' formulas. All but the plane are closed, with their faces outward. */
#ifndef VITRINE_MODEL_SHAPES_SHAPES_H
#define VITRINE_MODEL_SHAPES_SHAPES_H

#include "model/shapes/sheet.h"

enum { BOX_FACES = 6 };

/* A command's numbers, in the order written. */
typedef struct ShapeSize {
    double lengths[3];
    size_t counts[2];
} ShapeSize;

/* The cone and the cylinder stand on the origin; the rest are centred on it. Y is their axis. */
bool shape_plane(Draft *draft, const ShapeSize *size);
bool shape_box(Draft *draft, const ShapeSize *size);
bool shape_sphere(Draft *draft, const ShapeSize *size);
bool shape_cone(Draft *draft, const ShapeSize *size);
bool shape_cylinder(Draft *draft, const ShapeSize *size);
bool shape_torus(Draft *draft, const ShapeSize *size);

/* A point on one face of the cube from -1 to 1. Its texture is four cells by three: -X, +Z, +X and
 * -Z in the middle row, with +Y above +Z and -Y below it. */
SheetPoint shape_cube_point(size_t face, double u, double v);

#endif
