/* cglm's vectors and matrices, passed by value, and the few shapes that it lacks in that form.
 * A matrix is named for what it does: world_from_mesh takes mesh coordinates to the world's. */
#ifndef VITRINE_BASE_CORE_GEOMETRY_H
#define VITRINE_BASE_CORE_GEOMETRY_H

/* These types live in malloc'ed arrays, which 32-bit systems align to 8 bytes only. */
#define CGLM_ALL_UNALIGNED
#include <cglm/struct.h>

#include <math.h>
#include <stdbool.h>
#include <stdint.h>

/* For places that may be millions of units from the origin, where a float has lost its digits. */
typedef struct Precise3 {
    double raw[3];
} Precise3;

/* Axis-aligned. Empty when low is above high. */
typedef struct Box {
    vec3s low;
    vec3s high;
} Box;

enum { BOX_CORNERS = 8 };

static inline vec3s vec3_of(float x, float y, float z)
{
    return (vec3s){{x, y, z}};
}

static inline vec3s vec3_narrow(Precise3 precise)
{
    return vec3_of((float)precise.raw[0], (float)precise.raw[1], (float)precise.raw[2]);
}

static inline Precise3 vec3_widen(vec3s v)
{
    return (Precise3){{v.x, v.y, v.z}};
}

static inline Precise3 precise_add(Precise3 a, Precise3 b)
{
    return (Precise3){{a.raw[0] + b.raw[0], a.raw[1] + b.raw[1], a.raw[2] + b.raw[2]}};
}

static inline Precise3 precise_subtract(Precise3 a, Precise3 b)
{
    return (Precise3){{a.raw[0] - b.raw[0], a.raw[1] - b.raw[1], a.raw[2] - b.raw[2]}};
}

static inline Precise3 precise_scale(Precise3 v, double factor)
{
    return (Precise3){{v.raw[0] * factor, v.raw[1] * factor, v.raw[2] * factor}};
}

static inline Precise3 precise_min(Precise3 a, Precise3 b)
{
    return (Precise3){{a.raw[0] < b.raw[0] ? a.raw[0] : b.raw[0],
                       a.raw[1] < b.raw[1] ? a.raw[1] : b.raw[1],
                       a.raw[2] < b.raw[2] ? a.raw[2] : b.raw[2]}};
}

static inline Precise3 precise_max(Precise3 a, Precise3 b)
{
    return (Precise3){{a.raw[0] > b.raw[0] ? a.raw[0] : b.raw[0],
                       a.raw[1] > b.raw[1] ? a.raw[1] : b.raw[1],
                       a.raw[2] > b.raw[2] ? a.raw[2] : b.raw[2]}};
}

/* Exact at both ends, and where the ends are equal. */
static inline Precise3 precise_lerp(Precise3 a, Precise3 b, double t)
{
    return t == 1 ? b : precise_add(a, precise_scale(precise_subtract(b, a), t));
}

static inline bool precise_equal(Precise3 a, Precise3 b)
{
    return a.raw[0] == b.raw[0] && a.raw[1] == b.raw[1] && a.raw[2] == b.raw[2];
}

/* The largest magnitude of the three. */
static inline double precise_largest(Precise3 v)
{
    return fmax(fabs(v.raw[0]), fmax(fabs(v.raw[1]), fabs(v.raw[2])));
}

static inline double precise_dot(Precise3 a, Precise3 b)
{
    return a.raw[0] * b.raw[0] + a.raw[1] * b.raw[1] + a.raw[2] * b.raw[2];
}

static inline Precise3 precise_cross(Precise3 a, Precise3 b)
{
    return (Precise3){{a.raw[1] * b.raw[2] - a.raw[2] * b.raw[1],
                       a.raw[2] * b.raw[0] - a.raw[0] * b.raw[2],
                       a.raw[0] * b.raw[1] - a.raw[1] * b.raw[0]}};
}

static inline double precise_length(Precise3 v)
{
    return sqrt(precise_dot(v, v));
}

static inline bool vec3_is_zero(vec3s v)
{
    return v.x == 0 && v.y == 0 && v.z == 0;
}

/* Equal for equal places. */
uint64_t precise_hash(Precise3 v);

/* The unit vector along `v`, however long or short it is. Zero if it has no direction. */
static inline vec3s vec3_direction(Precise3 v)
{
    const double length = precise_length(v);
    return length > 0 && isfinite(length) ? vec3_narrow(precise_scale(v, 1 / length))
                                          : glms_vec3_zero();
}

/* Some unit vector at a right angle to the unit vector `v`. */
vec3s vec3_perpendicular(vec3s v);

vec3s transform_point(mat4s matrix, vec3s point);
vec3s transform_direction(mat4s matrix, vec3s direction);

/* About a unit axis, as glRotate would. Quarter turns are exact, so walls stay flat. */
mat4s transform_rotation(float degrees, vec3s axis);

/* The inverse of a matrix that only rotates and translates. */
mat4s transform_invert_rigid(mat4s matrix);

bool transform_equal(mat4s a, mat4s b);

/* True if the matrix turns a right hand into a left one, and so reverses every winding. */
bool transform_mirrors(mat4s matrix);

/* The matrix for normals: the inverse transpose, up to a positive factor. */
mat4s transform_for_normals(mat4s matrix);

Box box_empty(void);
bool box_is_empty(Box box);

static inline bool box_meets(Box a, Box b)
{
    return a.low.y <= b.high.y && b.low.y <= a.high.y && a.low.z <= b.high.z &&
           b.low.z <= a.high.z && a.low.x <= b.high.x && b.low.x <= a.high.x;
}

static inline bool box_holds(Box box, vec3s point)
{
    return box_meets(box, (Box){point, point});
}

Box box_with_point(Box box, vec3s point);
Box box_union(Box a, Box b);
Box box_intersection(Box a, Box b);
Box box_transform(Box box, mat4s matrix);
vec3s box_corner(Box box, int index);
vec3s box_center(Box box);
vec3s box_size(Box box);
float box_radius(Box box);

/* 0 if the point is inside. */
float box_distance(Box box, vec3s point);

#endif
