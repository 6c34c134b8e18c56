#include "scene/core/section.h"

vec3s section_axis(const Scene *scene, int axis)
{
    Precise3 along = {{0}};
    along.raw[axis] = 1;
    return vec3_narrow(up_axis_apply(scene->up.axis, along));
}

/* The file's axes always lie along the world's. */
Box section_outline(Section section, const Scene *scene, Box bounds)
{
    const vec3s along = section_axis(scene, section.axis);
    for (int i = 0; i < 3; i++) {
        if (along.raw[i] != 0) {
            const float share = along.raw[i] > 0 ? section.share : 1 - section.share;
            bounds.low.raw[i] = bounds.high.raw[i] =
                glm_lerp(bounds.low.raw[i], bounds.high.raw[i], share);
        }
    }
    return bounds;
}

vec4s section_plane(Section section, const Scene *scene, Box bounds)
{
    /* A face that lies in the plane would be kept in patches, so it is kept whole. */
    const float spare = 1e-5F * box_radius(bounds);
    const vec3s normal =
        glms_vec3_scale(section_axis(scene, section.axis), section.keeps_high_side ? 1 : -1);
    return glms_vec4(normal,
                     spare - glms_vec3_dot(normal, section_outline(section, scene, bounds).low));
}
