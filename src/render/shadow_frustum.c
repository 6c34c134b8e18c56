#include "render/shadow_frustum.h"

#include <float.h>
#include <math.h>

static const float MARGIN = 0.01F;
static const float WIDEST_TANGENT = 5.7F; /* 80 degrees */
static const float SMALLEST_NEAR_SHARE = 0.004F;

/* Which side of the plane where `axis` equals `level` the light is on: the sign tells. */
static float light_side(const Light *light, int axis, float level)
{
    return light->type == LIGHT_DIRECTIONAL ? light->direction.raw[axis]
                                            : light->position.raw[axis] - level;
}

bool shadow_is_cast_by(const Surface *surface, const Light *light, const Pose *pose)
{
    if (!surface->object->casts_shadow || material_is_glass(surface->material)) {
        return false;
    }
    for (int axis = 0; axis < 3; axis++) {
        const float low = pose->bounds.low.raw[axis];
        const float high = pose->bounds.high.raw[axis];
        if ((surface->bounds.high.raw[axis] == low && light_side(light, axis, high) > 0) ||
            (surface->bounds.low.raw[axis] == high && light_side(light, axis, low) < 0)) {
            return false;
        }
    }
    return true;
}

static mat4s looking_along(vec3s eye, vec3s direction)
{
    const vec3s right = vec3_perpendicular(glms_vec3_negate(direction));
    const mat4s turn = glms_lookat(glms_vec3_zero(), direction, glms_vec3_cross(right, direction));
    return glms_translate(turn, glms_vec3_negate(eye));
}

static Box casters_seen_by(const Light *light, const Pose *pose, mat4s eye_from_world)
{
    Box seen = box_empty();
    for (size_t i = 0; i < pose->surfaces.count; i++) {
        const Surface *surface = &pose->surfaces.items[i];
        if (shadow_is_cast_by(surface, light, pose)) {
            const mat4s eye_from_mesh = glms_mat4_mul(eye_from_world, surface->world_from_mesh);
            seen = box_union(seen, box_transform(surface->part->bounds, eye_from_mesh));
        }
    }
    return seen;
}

static View fit_parallel(const Light *light, const Pose *pose, Box casters)
{
    const mat4s eye_from_world =
        looking_along(box_center(casters), glms_vec3_negate(light->direction));
    const Box seen = casters_seen_by(light, pose, eye_from_world);
    const float margin = MARGIN * box_radius(seen) + FLT_MIN;
    return (View){eye_from_world,
                  glms_ortho(seen.low.x - margin, seen.high.x + margin, seen.low.y - margin,
                             seen.high.y + margin, -seen.high.z - margin, -seen.low.z + margin)};
}

/* x and y are the tangents of the angles off the axis, and z is the depth along it. */
static Box perspective_extent(Box casters, mat4s eye_from_world)
{
    Box extent = box_empty();
    for (int i = 0; i < BOX_CORNERS; i++) {
        const vec3s corner = transform_point(eye_from_world, box_corner(casters, i));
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

static float widest_tangent(Box extent)
{
    return fmaxf(fmaxf(-extent.low.x, extent.high.x), fmaxf(-extent.low.y, extent.high.y));
}

static View fit_perspective(const Light *light, Box casters)
{
    /* Toward the casters' middle; or from close by, straight at their nearest side. */
    const vec3s nearest =
        glms_vec3_minv(glms_vec3_maxv(light->position, casters.low), casters.high);
    const vec3s aims[] = {light->type == LIGHT_SPOT ? light->direction : vec3_of(0, -1, 0),
                          glms_vec3_sub(box_center(casters), light->position),
                          glms_vec3_sub(nearest, light->position)};
    mat4s eye_from_world = looking_along(light->position, aims[0]);
    Box extent = perspective_extent(casters, eye_from_world);
    for (size_t i = 1; light->type == LIGHT_POINT && i < COUNT_OF(aims); i++) {
        const vec3s aim = vec3_direction(vec3_widen(aims[i]));
        const mat4s other = looking_along(light->position, aim);
        if (!vec3_is_zero(aim) &&
            widest_tangent(perspective_extent(casters, other)) < widest_tangent(extent)) {
            eye_from_world = other;
            extent = perspective_extent(casters, other);
        }
    }
    const float cone = light->type == LIGHT_SPOT ? light->cutoff_degrees : 90;
    const float limit = cone < 80 ? tanf(glm_rad(cone)) : WIDEST_TANGENT;
    const vec3s low = glms_vec3_clamp(extent.low, -limit, limit);
    const vec3s high = glms_vec3_clamp(extent.high, -limit, limit);
    const float margin = MARGIN * fmaxf(high.x - low.x, high.y - low.y) + 1e-6F;
    const float far_depth = fmaxf(extent.high.z, box_radius(casters)) * (1 + MARGIN);
    const float near_depth = fmaxf(extent.low.z * (1 - MARGIN), far_depth * SMALLEST_NEAR_SHARE);
    return (View){eye_from_world,
                  glms_frustum((low.x - margin) * near_depth, (high.x + margin) * near_depth,
                               (low.y - margin) * near_depth, (high.y + margin) * near_depth,
                               near_depth, far_depth)};
}

bool shadow_frustum_fit(const Light *light, const Pose *pose, View *view)
{
    const Box casters = casters_seen_by(light, pose, glms_mat4_identity());
    if (box_is_empty(casters) || box_radius(casters) == 0) {
        return false;
    }
    *view = light->type == LIGHT_DIRECTIONAL ? fit_parallel(light, pose, casters)
                                             : fit_perspective(light, casters);
    return true;
}
