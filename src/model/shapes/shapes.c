#include "model/shapes/shapes.h"

#include <math.h>

/* One of several sheets that make a shape. */
typedef struct Piece {
    const ShapeSize *size;
    size_t index;
} Piece;

/* A side that narrows from one radius to another: a cone's or a cylinder's. */
typedef struct Taper {
    double bottom_radius, top_radius, height;
} Taper;

/* Exact at every quarter, so that seams and poles meet to the last bit. */
static double sine_of_turns(double turns)
{
    const double within = turns - floor(turns);
    const double half = within < 0.5 ? within : within - 0.5;
    const double sine = sin(2 * GLM_PI * fmin(half, 0.5 - half));
    return within < 0.5 ? sine : 0 - sine;
}

static double cosine_of_turns(double turns)
{
    return sine_of_turns(turns + 0.25);
}

/* Spins a profile about Y. The seam is at the back, so a texture's middle faces +Z. */
static SheetPoint revolve(double u, double v, double radius, double y, double outward,
                          double upward)
{
    const double x = 0 - sine_of_turns(u);
    const double z = 0 - cosine_of_turns(u);
    return (SheetPoint){{{radius * x, y, radius * z}}, {{outward * x, upward, outward * z}}, u, v};
}

static SheetPoint plane_point(const void *shape, double u, double v)
{
    const double side = ((const ShapeSize *)shape)->lengths[0];
    return (SheetPoint){{{(u - 0.5) * side, 0, (0.5 - v) * side}}, {{0, 1, 0}}, u, v};
}

bool shape_plane(Draft *draft, const ShapeSize *size)
{
    return sheet_add(draft, plane_point, size, size->counts[0], size->counts[0]);
}

SheetPoint shape_cube_point(size_t face, double u, double v)
{
    static const struct {
        Precise3 right, up;
        double column, row;
    } FACES[BOX_FACES] = {
        {{{0, 0, 1}}, {{0, 1, 0}}, 0, 1},  {{{1, 0, 0}}, {{0, 1, 0}}, 1, 1},
        {{{0, 0, -1}}, {{0, 1, 0}}, 2, 1}, {{{-1, 0, 0}}, {{0, 1, 0}}, 3, 1},
        {{{1, 0, 0}}, {{0, 0, -1}}, 1, 2}, {{{1, 0, 0}}, {{0, 0, 1}}, 1, 0},
    };
    const Precise3 normal = precise_cross(FACES[face].right, FACES[face].up);
    const Precise3 across = precise_add(precise_scale(FACES[face].right, 2 * u - 1),
                                        precise_scale(FACES[face].up, 2 * v - 1));
    return (SheetPoint){precise_add(normal, across), normal, (FACES[face].column + u) / 4,
                        (FACES[face].row + v) / 3};
}

static SheetPoint box_point(const void *shape, double u, double v)
{
    const Piece *piece = shape;
    const double steps = (double)piece->size->counts[0];
    SheetPoint point = shape_cube_point(piece->index, u, v);
    /* By way of whole steps, so that two faces compute the same points along their edge. */
    for (int axis = 0; axis < 3; axis++) {
        point.position.raw[axis] =
            round(point.position.raw[axis] * steps) / steps * piece->size->lengths[axis] / 2;
    }
    return point;
}

bool shape_box(Draft *draft, const ShapeSize *size)
{
    bool complete = true;
    for (size_t face = 0; complete && face < BOX_FACES; face++) {
        complete =
            sheet_add(draft, box_point, &(Piece){size, face}, size->counts[0], size->counts[0]);
    }
    return complete;
}

static SheetPoint sphere_point(const void *shape, double u, double v)
{
    const double radius = ((const ShapeSize *)shape)->lengths[0];
    const double outward = sine_of_turns(v / 2);
    const double upward = 0 - cosine_of_turns(v / 2);
    return revolve(u, v, radius * outward, radius * upward, outward, upward);
}

bool shape_sphere(Draft *draft, const ShapeSize *size)
{
    return sheet_add(draft, sphere_point, size, size->counts[0], size->counts[1]);
}

static SheetPoint side_point(const void *shape, double u, double v)
{
    const Taper *taper = shape;
    const double narrowing = taper->bottom_radius - taper->top_radius;
    return revolve(u, v, taper->bottom_radius - v * narrowing, v * taper->height, taper->height,
                   narrowing);
}

/* The caps show the texture's inscribed circle. */
static SheetPoint cap_point(double u, double share, double radius, double y, double upward)
{
    SheetPoint point = revolve(u, 0, share * radius, y, 0, upward);
    point.s = 0.5 + point.position.raw[0] / (2 * radius);
    point.t = 0.5 - upward * point.position.raw[2] / (2 * radius);
    return point;
}

static SheetPoint bottom_point(const void *shape, double u, double v)
{
    return cap_point(u, v, ((const Taper *)shape)->bottom_radius, 0, -1);
}

static SheetPoint top_point(const void *shape, double u, double v)
{
    const Taper *taper = shape;
    return cap_point(u, 1 - v, taper->top_radius, taper->height, 1);
}

static bool add_taper(Draft *draft, const ShapeSize *size, double top_radius)
{
    const Taper taper = {size->lengths[0], top_radius, size->lengths[1]};
    return sheet_add(draft, side_point, &taper, size->counts[0], size->counts[1]) &&
           sheet_add(draft, bottom_point, &taper, size->counts[0], 1) &&
           (top_radius == 0 || sheet_add(draft, top_point, &taper, size->counts[0], 1));
}

bool shape_cone(Draft *draft, const ShapeSize *size)
{
    return add_taper(draft, size, 0);
}

bool shape_cylinder(Draft *draft, const ShapeSize *size)
{
    return add_taper(draft, size, size->lengths[0]);
}

static SheetPoint torus_point(const void *shape, double u, double v)
{
    const double *radii = ((const ShapeSize *)shape)->lengths;
    const double outward = 0 - cosine_of_turns(v);
    const double upward = 0 - sine_of_turns(v);
    return revolve(u, v, radii[0] + radii[1] * outward, radii[1] * upward, outward, upward);
}

bool shape_torus(Draft *draft, const ShapeSize *size)
{
    return sheet_add(draft, torus_point, size, size->counts[0], size->counts[1]);
}
