/* What the steps that make normals share. A point is all the positions that are equal. */
#ifndef VITRINE_MODEL_MESH_SMOOTHER_H
#define VITRINE_MODEL_MESH_SMOOTHER_H

#include "model/mesh/draft.h"

#include <stdatomic.h>

/* Faces that meet at more than this keep their edge: a cube, a chamfer, an icosahedron. */
enum { CREASE_ANGLE_DEGREES = 40 };

typedef struct Smoother {
    Draft *draft;
    uint32_t *point_of_position; /* NULL if no two are equal */
    vec3s *polygon_normals;
    float *angles;         /* by corner */
    atomic_bool *is_rough; /* by point: it may need more than one normal */

    /* After the file's normals comes one for each point, and then those of its other fans. */
    uint32_t given_normals, first_extra;
} Smoother;

static inline uint32_t smoother_point(const Smoother *smoother, uint32_t corner)
{
    const uint32_t position = smoother->draft->corners.items[corner].position;
    return smoother->point_of_position ? smoother->point_of_position[position] : position;
}

#endif
