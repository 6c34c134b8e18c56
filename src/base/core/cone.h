/* Bounds on a set of directions, as a box is for a set of places. */
#ifndef VITRINE_BASE_CORE_CONE_H
#define VITRINE_BASE_CORE_CONE_H

#include "base/core/geometry.h"

#include <stddef.h>

typedef struct Cone {
    vec3s axis;
    float sine; /* of the widest angle from the axis; 1 if that is a right angle or more */
} Cone;

typedef enum Facing { FACING_AWAY = -1, FACING_MIXED, FACING_TOWARD } Facing;

/* For unit vectors. Zero vectors among them count for nothing. */
Cone cone_around(const vec3s *directions, size_t count);

/* Which way all such normals, anywhere in the box, surely face a point (w = 1) or a direction
 * (w = 0). */
Facing cone_facing(Cone cone, Box box, vec4s viewer);

#endif
