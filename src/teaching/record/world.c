#include "teaching/record/world.h"

#include "teaching/record/lens.h"

static bool is_rigid(mat4s matrix)
{
    const mat4s product = glms_mat4_mul(matrix, transform_invert_rigid(matrix));
    bool is_identity = !transform_mirrors(matrix) && isfinite(glms_vec4_norm(matrix.col[3]));
    for (size_t column = 0; column < 3; column++) {
        for (size_t row = 0; row < 4; row++) {
            is_identity &= fabsf(product.raw[column][row] - (float)(row == column)) < 1e-4F;
        }
        is_identity &= matrix.raw[column][3] == 0;
    }
    return is_identity;
}

mat4s world_eye_from_world(const Shape *main)
{
    if (!main || !is_rigid(main->state->looked_at)) {
        return glms_mat4_identity();
    }
    const vec3s up = main->state->up;
    const bool is_z_up = up.z > 0 && up.x == 0 && up.y == 0;
    return is_z_up ? glms_mat4_mul(main->state->looked_at, transform_rotation(90, vec3_of(1, 0, 0)))
                   : main->state->looked_at;
}

void world_place_frustum(Recorded *recorded, Box bounds)
{
    const mat4s world_from_eye = transform_invert_rigid(recorded->eye_from_world);
    const Box seen = box_is_empty(bounds) ? (Box){glms_vec3_zero(), glms_vec3_one()}
                                          : box_transform(bounds, recorded->eye_from_world);
    lens_corners(&recorded->lens, glms_vec3_norm(box_center(seen)) + box_radius(seen),
                 recorded->frustum);
    for (size_t i = 0; i < BOX_CORNERS; i++) {
        recorded->frustum[i] = transform_point(world_from_eye, recorded->frustum[i]);
    }
    vec3s eye;
    recorded->has_eye = lens_eye(&recorded->lens, &eye);
    recorded->eye = transform_point(world_from_eye, recorded->has_eye ? eye : glms_vec3_zero());
}

/* The far end is often a hundred times as far as anything that is drawn, and is then left out. */
static Box box_to_show(const Recorded *recorded, Box bounds)
{
    static const float MOST_GROWTH = 1.6F;
    Box shown = recorded->has_eye ? box_with_point(bounds, recorded->eye) : bounds;
    Box with_near = shown;
    Box with_far = shown;
    for (size_t i = 0; i < BOX_CORNERS; i++) {
        with_near =
            i < BOX_CORNERS / 2 ? box_with_point(with_near, recorded->frustum[i]) : with_near;
        with_far = box_with_point(with_far, recorded->frustum[i]);
    }
    if (box_is_empty(bounds) || box_radius(with_far) < MOST_GROWTH * box_radius(with_near)) {
        return with_far;
    }
    return with_near;
}

Camera world_outside_camera(const Recorded *recorded, Box bounds)
{
    static const float ASIDE_DEGREES = 55;
    static const float FLAT_ASIDE_DEGREES = 35;
    static const float ABOVE_DEGREES = 22;
    const Box shown = box_to_show(recorded, bounds);
    const float radius = box_radius(shown);
    vec3s backward = glms_vec3(transform_invert_rigid(recorded->eye_from_world).col[2]);
    if (recorded->has_eye) {
        const vec3s far = glms_vec3_center(recorded->frustum[4], recorded->frustum[7]);
        backward = glms_vec3_sub(recorded->eye, far);
    }
    Camera camera =
        camera_framing(box_center(shown), radius > 0 && isfinite(radius) ? 0.9F * radius : 1);
    camera.azimuth_degrees = camera_looking_at(backward, glms_vec3_zero(), 1).azimuth_degrees +
                             (recorded->has_eye ? ASIDE_DEGREES : FLAT_ASIDE_DEGREES);
    camera.elevation_degrees = ABOVE_DEGREES;
    return camera;
}
