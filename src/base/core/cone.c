#include "base/core/cone.h"

/* For rounding, which is coarsest in the sine of a narrow cone. */
static const float MARGIN = 0.005F;

Cone cone_around(const vec3s *directions, size_t count)
{
    vec3s sum = glms_vec3_zero();
    for (size_t i = 0; i < count; i++) {
        sum = glms_vec3_add(sum, directions[i]);
    }
    const vec3s axis = vec3_direction(vec3_widen(sum));
    float cosine = vec3_is_zero(axis) ? 0 : 1;
    for (size_t i = 0; i < count; i++) {
        const float dot = glms_vec3_dot(axis, directions[i]);
        if (dot < cosine && !vec3_is_zero(directions[i])) {
            cosine = dot;
        }
    }
    return (Cone){axis, cosine > 0 ? sqrtf(1 - cosine * cosine) : 1};
}

/* Along `way` from the box's centre to the viewer, the least favourable normal gives
 * |way| cos(angle + width), and moving within the box takes off at most its radius. */
Facing cone_facing(Cone cone, Box box, vec4s viewer)
{
    const vec3s way = glms_vec3_sub(glms_vec3(viewer), glms_vec3_scale(box_center(box), viewer.w));
    const float along = glms_vec3_dot(way, cone.axis);
    const float across = glms_vec3_norm(glms_vec3_cross(way, cone.axis));
    const float least = fabsf(along) * sqrtf(1 - cone.sine * cone.sine) - across * cone.sine;
    if (least > box_radius(box) * viewer.w + MARGIN * glms_vec3_norm(way)) {
        return along > 0 ? FACING_TOWARD : FACING_AWAY;
    }
    return FACING_MIXED;
}
