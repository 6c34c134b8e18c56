#include "base/core/geometry.h"

#include <float.h>
#include <math.h>
#include <string.h>

uint64_t precise_hash(Precise3 v)
{
    uint64_t hash = 1;
    for (int axis = 0; axis < 3; axis++) {
        const double value = v.raw[axis] + 0.0; /* makes -0 into 0 */
        uint64_t bits = 0;
        memcpy(&bits, &value, sizeof bits);
        hash = (hash ^ bits ^ bits >> 32) * UINT64_C(0x9E3779B97F4A7C15);
        hash = (hash ^ hash >> 29) * UINT64_C(0xBF58476D1CE4E5B9);
    }
    return hash ^ hash >> 32;
}

vec3s vec3_perpendicular(vec3s v)
{
    const vec3s other = fabsf(v.y) < 0.9F ? vec3_of(0, 1, 0) : vec3_of(0, 0, 1);
    return glms_vec3_normalize(glms_vec3_cross(other, v));
}

vec3s transform_point(mat4s matrix, vec3s point)
{
    return glms_mat4_mulv3(matrix, point, 1);
}

vec3s transform_direction(mat4s matrix, vec3s direction)
{
    return glms_mat4_mulv3(matrix, direction, 0);
}

mat4s transform_rotation(float degrees, vec3s axis)
{
    if (vec3_is_zero(axis)) {
        return glms_mat4_identity();
    }
    mat4s rotation = glms_rotate_make(glm_rad(remainderf(degrees, 360)), axis);
    const bool keeps_axes =
        remainderf(degrees, 90) == 0 && glms_vec3_hadd(glms_vec3_abs(axis)) == 1;
    for (int i = 0; keeps_axes && i < 9; i++) {
        rotation.raw[i / 3][i % 3] = roundf(rotation.raw[i / 3][i % 3]);
    }
    return rotation;
}

mat4s transform_invert_rigid(mat4s matrix)
{
    glm_inv_tr(matrix.raw);
    return matrix;
}

bool transform_equal(mat4s a, mat4s b)
{
    return glms_vec4_eqv(a.col[0], b.col[0]) && glms_vec4_eqv(a.col[1], b.col[1]) &&
           glms_vec4_eqv(a.col[2], b.col[2]) && glms_vec4_eqv(a.col[3], b.col[3]);
}

/* Scaled so that its largest entry is 1, which keeps products of three entries in range. */
static mat4s linear_part(mat4s matrix)
{
    float largest = FLT_MIN;
    for (int axis = 0; axis < 3; axis++) {
        largest = fmaxf(largest, glms_vec3_max(glms_vec3_abs(glms_vec3(matrix.col[axis]))));
    }
    mat4s linear = glms_mat4_identity();
    for (int axis = 0; axis < 3; axis++) {
        linear.col[axis] = glms_vec4(glms_vec3_divs(glms_vec3(matrix.col[axis]), largest), 0);
    }
    return linear;
}

bool transform_mirrors(mat4s matrix)
{
    return glms_mat4_det(linear_part(matrix)) < 0;
}

mat4s transform_for_normals(mat4s matrix)
{
    /* The cofactors are the inverse transpose times the determinant, and need no division. */
    const mat4s linear = linear_part(matrix);
    const float sign = transform_mirrors(matrix) ? -1.0F : 1.0F;
    mat4s cofactors = glms_mat4_identity();
    for (int axis = 0; axis < 3; axis++) {
        const vec3s across = glms_vec3_cross(glms_vec3(linear.col[(axis + 1) % 3]),
                                             glms_vec3(linear.col[(axis + 2) % 3]));
        cofactors.col[axis] = glms_vec4(glms_vec3_scale(across, sign), 0);
    }
    return cofactors;
}

Box box_empty(void)
{
    return (Box){glms_vec3_broadcast(FLT_MAX), glms_vec3_broadcast(-FLT_MAX)};
}

bool box_is_empty(Box box)
{
    return !(box.low.x <= box.high.x && box.low.y <= box.high.y && box.low.z <= box.high.z);
}

Box box_with_point(Box box, vec3s point)
{
    return (Box){glms_vec3_minv(box.low, point), glms_vec3_maxv(box.high, point)};
}

Box box_union(Box a, Box b)
{
    return (Box){glms_vec3_minv(a.low, b.low), glms_vec3_maxv(a.high, b.high)};
}

Box box_transform(Box box, mat4s matrix)
{
    if (box_is_empty(box)) {
        return box;
    }
    Box moved = {glms_vec3(matrix.col[3]), glms_vec3(matrix.col[3])};
    for (int axis = 0; axis < 3; axis++) {
        const vec3s a = glms_vec3_scale(glms_vec3(matrix.col[axis]), box.low.raw[axis]);
        const vec3s b = glms_vec3_scale(glms_vec3(matrix.col[axis]), box.high.raw[axis]);
        moved.low = glms_vec3_add(moved.low, glms_vec3_minv(a, b));
        moved.high = glms_vec3_add(moved.high, glms_vec3_maxv(a, b));
    }
    return moved;
}

vec3s box_corner(Box box, int index)
{
    return vec3_of(index & 1 ? box.high.x : box.low.x, index & 2 ? box.high.y : box.low.y,
                   index & 4 ? box.high.z : box.low.z);
}

vec3s box_center(Box box)
{
    return glms_vec3_center(box.low, box.high);
}

vec3s box_size(Box box)
{
    return glms_vec3_sub(box.high, box.low);
}

float box_radius(Box box)
{
    return glms_vec3_norm(box_size(box)) / 2;
}

float box_distance(Box box, vec3s point)
{
    return glms_vec3_distance(point, glms_vec3_minv(glms_vec3_maxv(point, box.low), box.high));
}

Box box_intersection(Box a, Box b)
{
    return box_meets(a, b) ? (Box){glms_vec3_maxv(a.low, b.low), glms_vec3_minv(a.high, b.high)}
                           : box_empty();
}
