#include "scene/light.h"

vec3s light_direction(const Light *light, mat4s eye_from_world)
{
    if (!light->follows_camera) {
        return light->direction;
    }
    const mat4s world_from_eye = transform_invert_rigid(eye_from_world);
    const vec3s backward = glms_vec3(world_from_eye.col[2]);
    const vec3s level = glms_vec3_cross(glms_vec3(world_from_eye.col[0]), vec3_of(0, 1, 0));
    return backward.y < 0 ? backward : level;
}
