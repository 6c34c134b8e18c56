/* A transform in doubles, for placing what a file describes before its origin is shifted. */
#ifndef VITRINE_BASE_CORE_AFFINE_H
#define VITRINE_BASE_CORE_AFFINE_H

#include "base/core/geometry.h"

typedef struct Affine {
    Precise3 axes[3]; /* where x, y and z go */
    Precise3 offset;
} Affine;

Affine affine_identity(void);

/* Scales, then turns by a quaternion (x, y, z, w) of any length, then moves. */
Affine affine_from_parts(const double offset[3], const double quaternion[4], const double scale[3]);

/* From four columns that are `stride` numbers apart. */
Affine affine_from_columns(const double *numbers, size_t stride);

/* `b` first. */
Affine affine_multiply(Affine a, Affine b);

/* The identity if it has no inverse. */
Affine affine_invert(Affine affine);

/* For normals, up to a positive factor. */
Affine affine_for_normals(Affine affine);

/* Negative for a mirror. */
double affine_determinant(Affine affine);

mat4s affine_narrow(Affine affine);

static inline Precise3 affine_direction(const Affine *affine, Precise3 v)
{
    return precise_add(precise_add(precise_scale(affine->axes[0], v.raw[0]),
                                   precise_scale(affine->axes[1], v.raw[1])),
                       precise_scale(affine->axes[2], v.raw[2]));
}

static inline Precise3 affine_point(const Affine *affine, Precise3 point)
{
    return precise_add(affine_direction(affine, point), affine->offset);
}

#endif
