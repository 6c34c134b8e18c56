#include "render/shadow/shadow_fit.h"

#include <float.h>

static const float MARGIN = 0.01F;
static const float WIDEST_TANGENT = 1.8F; /* 61 degrees */
static const float SMALLEST_NEAR_SHARE = 0.001F;

static mat4s looking_along(vec3s eye, vec3s direction)
{
    const vec3s right = vec3_perpendicular(glms_vec3_negate(direction));
    const mat4s turn = glms_lookat(glms_vec3_zero(), direction, glms_vec3_cross(right, direction));
    return glms_translate(turn, glms_vec3_negate(eye));
}

View shadow_fit_parallel(const Casters *casters)
{
    const mat4s eye_from_world =
        looking_along(glms_vec3_zero(), glms_vec3_negate(casters->light->direction));
    const Box seen = casters_bounds(casters, eye_from_world);
    const float margin = MARGIN * box_radius(seen);
    return (View){eye_from_world,
                  glms_ortho(seen.low.x - margin, seen.high.x + margin, seen.low.y - margin,
                             seen.high.y + margin, -seen.high.z - margin, -seen.low.z + margin)};
}

/* x and y are the tangents of the angles off the axis, and z is the depth along it. */
static Box perspective_extent(Box bounds, mat4s eye_from_world)
{
    Box extent = box_empty();
    for (int i = 0; i < BOX_CORNERS; i++) {
        const vec3s corner = transform_point(eye_from_world, box_corner(bounds, i));
        const float depth = -corner.z;
        if (depth > 0) {
            extent = box_with_point(extent, vec3_of(corner.x / depth, corner.y / depth, depth));
        } else {
            extent = box_with_point(extent, vec3_of(-FLT_MAX, -FLT_MAX, 0));
            extent = box_with_point(extent, vec3_of(FLT_MAX, FLT_MAX, 0));
        }
    }
    return extent;
}

bool shadow_fit_perspective(const Casters *casters, Box bounds, View *view)
{
    const Light *light = casters->light;
    const bool is_spot = light->type == LIGHT_SPOT;
    const vec3s aim =
        is_spot ? light->direction
                : vec3_direction(vec3_widen(glms_vec3_sub(box_center(bounds), light->position)));
    /* A projection mirrors what is behind the light onto the map, so nothing lit may be there. */
    if (vec3_is_zero(aim) ||
        (!is_spot && box_distance(casters->pose->bounds, light->position) == 0)) {
        return false;
    }
    view->eye_from_world = looking_along(light->position, aim);
    const Box extent = perspective_extent(bounds, view->eye_from_world);
    const float cone =
        is_spot && light->cutoff_degrees < 89 ? tanf(glm_rad(light->cutoff_degrees)) : FLT_MAX;
    const vec3s low = glms_vec3_clamp(extent.low, -cone, cone);
    const vec3s high = glms_vec3_clamp(extent.high, -cone, cone);
    if (fmaxf(fmaxf(-low.x, high.x), fmaxf(-low.y, high.y)) > WIDEST_TANGENT) {
        return false;
    }
    const float margin = MARGIN * fmaxf(high.x - low.x, high.y - low.y) + 1e-6F;
    const float far_depth = fmaxf(extent.high.z, box_radius(bounds)) * (1 + MARGIN);
    const float near_depth = fmaxf(extent.low.z * (1 - MARGIN), far_depth * SMALLEST_NEAR_SHARE);
    view->clip_from_eye = glms_frustum(
        (low.x - margin) * near_depth, (high.x + margin) * near_depth,
        (low.y - margin) * near_depth, (high.y + margin) * near_depth, near_depth, far_depth);
    return true;
}

vec2s shadow_fit_cube_depths(const Casters *casters, Box bounds)
{
    const float far_depth = light_depth_range(casters->light, bounds).y * (1 + MARGIN);
    /* In a face's corner, depth is little more than half the distance. A power of two stays put. */
    const float clear = fmaxf(casters_distance(casters, casters->light->position) / 2,
                              far_depth * SMALLEST_NEAR_SHARE);
    return (vec2s){{exp2f(floorf(log2f(clear))), far_depth}};
}

View shadow_fit_cube_face(vec3s position, vec2s depths, size_t face)
{
    const size_t axis = face / 2;
    mat4s turn = glms_mat4_zero();
    turn.raw[(axis + 1) % 3][0] = turn.raw[(axis + 2) % 3][1] = turn.raw[3][3] = 1;
    turn.raw[axis][2] = face % 2 ? -1 : 1;
    return (View){glms_translate(turn, glms_vec3_negate(position)),
                  glms_frustum(-depths.x, depths.x, -depths.x, depths.x, depths.x, depths.y)};
}
