#include "scene/core/light.h"

vec3s light_direction(const Light *light, mat4s eye_from_world)
{
    if (!light->follows_camera) {
        return light->direction;
    }
    const mat4s world_from_eye = transform_invert_rigid(eye_from_world);
    const vec3s backward = glms_vec3(world_from_eye.col[2]);
    const vec3s level = glms_vec3_cross(glms_vec3(world_from_eye.col[0]), vec3_of(0, 1, 0));
    return backward.y < 0 || light->is_on_camera ? backward : level;
}

/* Cuts a range of t down to where start + t * speed <= limit. */
static vec2s while_below(vec2s range, float start, float speed, float limit)
{
    if (speed > 0) {
        range.y = fminf(range.y, (limit - start) / speed);
    } else if (speed < 0) {
        range.x = fmaxf(range.x, (limit - start) / speed);
    } else if (start > limit) {
        range.y = -1;
    }
    return range;
}

/* The caster is pushed along the rays, for as long as it overlaps the other box. */
Box light_shadow_within(const Light *light, Box caster, Box within)
{
    const bool is_distant = light->type == LIGHT_DIRECTIONAL;
    const vec3s away = glms_vec3_negate(light->direction);
    const vec3s low_speed = is_distant ? away : glms_vec3_sub(caster.low, light->position);
    const vec3s high_speed = is_distant ? away : glms_vec3_sub(caster.high, light->position);
    vec2s range = {{0, INFINITY}};
    for (int i = 0; i < 3; i++) {
        range = while_below(range, caster.low.raw[i], low_speed.raw[i], within.high.raw[i]);
        range = while_below(range, -caster.high.raw[i], -high_speed.raw[i], -within.low.raw[i]);
    }
    if (range.x > range.y || isinf(range.y)) {
        return range.x > range.y ? box_empty() : within;
    }
    const vec3s low = glms_vec3_minv(glms_vec3_muladds(low_speed, range.x, caster.low),
                                     glms_vec3_muladds(low_speed, range.y, caster.low));
    const vec3s high = glms_vec3_maxv(glms_vec3_muladds(high_speed, range.x, caster.high),
                                      glms_vec3_muladds(high_speed, range.y, caster.high));
    return (Box){glms_vec3_minv(glms_vec3_maxv(low, within.low), within.high),
                 glms_vec3_maxv(glms_vec3_minv(high, within.high), within.low)};
}
