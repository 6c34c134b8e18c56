#include "scene/core/camera.h"

#include <math.h>

static const float FRAMING_FOV_DEGREES = 35;
static const float FRAMING_MARGIN = 1.06F;
static const float CLOSEST_IN_RADII = 1e-4F;
static const float FARTHEST_IN_RADII = 100;

static float half_fov_tangent(const Camera *camera)
{
    return tanf(glm_rad(camera->fov_degrees) / 2);
}

Camera camera_looking_at(vec3s position, vec3s target, float fov_degrees)
{
    const vec3s back = glms_vec3_sub(position, target);
    const float level = hypotf(back.x, back.z);
    Camera camera = {
        .target = target,
        .azimuth_degrees = level > 0 ? glm_deg(atan2f(back.x, back.z)) : 0,
        .elevation_degrees = glm_deg(atan2f(back.y, level)),
        .distance = hypotf(level, back.y),
        .fov_degrees = fov_degrees,
    };
    camera.ortho_height = 2 * camera.distance * half_fov_tangent(&camera);
    return camera;
}

Camera camera_framing(vec3s center, float radius)
{
    return (Camera){
        .target = center,
        .azimuth_degrees = 30,
        .elevation_degrees = 20,
        .distance = FRAMING_MARGIN * radius / sinf(glm_rad(FRAMING_FOV_DEGREES) / 2),
        .fov_degrees = FRAMING_FOV_DEGREES,
        .ortho_height = FRAMING_MARGIN * radius * 2,
        .fits_width = true,
    };
}

vec2s standard_view_angles(StandardView view)
{
    /* The last looks along a cube's diagonal. */
    static const vec2s ANGLES[] = {{{0, 0}},  {{180, 0}}, {{-90, 0}},       {{90, 0}},
                                   {{0, 90}}, {{0, -90}}, {{45, 35.26439F}}};
    return ANGLES[view];
}

Camera camera_between(const Camera *from, const Camera *to, float share)
{
    Camera camera = *to;
    camera.target = glms_vec3_lerp(from->target, to->target, share);
    camera.distance = glm_lerp(from->distance, to->distance, share);
    camera.elevation_degrees = glm_lerp(from->elevation_degrees, to->elevation_degrees, share);
    camera.azimuth_degrees -=
        (1 - share) * remainderf(to->azimuth_degrees - from->azimuth_degrees, 360);
    return camera;
}

bool camera_equal(const Camera *a, const Camera *b)
{
    return glms_vec3_eqv(a->target, b->target) && a->azimuth_degrees == b->azimuth_degrees &&
           a->elevation_degrees == b->elevation_degrees && a->distance == b->distance &&
           a->fov_degrees == b->fov_degrees && a->orthographic == b->orthographic &&
           a->ortho_height == b->ortho_height;
}

vec3s camera_backward(const Camera *camera)
{
    const float azimuth = glm_rad(camera->azimuth_degrees);
    const float elevation = glm_rad(camera->elevation_degrees);
    return vec3_of(sinf(azimuth) * cosf(elevation), sinf(elevation),
                   cosf(azimuth) * cosf(elevation));
}

vec3s camera_position(const Camera *camera)
{
    return glms_vec3_muladds(camera_backward(camera), camera->distance, camera->target);
}

mat4s camera_eye_from_world(const Camera *camera)
{
    mat4s matrix = glms_translate_make(vec3_of(0, 0, -camera->distance));
    matrix = glms_rotate_x(matrix, glm_rad(camera->elevation_degrees));
    matrix = glms_rotate_y(matrix, glm_rad(-camera->azimuth_degrees));
    return glms_translate(matrix, glms_vec3_negate(camera->target));
}

vec2s camera_half_extent(const Camera *camera, float aspect)
{
    float half_height = camera->orthographic ? camera->ortho_height / 2 : half_fov_tangent(camera);
    if (camera->fits_width && aspect < 1) {
        half_height /= aspect;
    }
    return (vec2s){{half_height * aspect, half_height}};
}

mat4s camera_clip_from_eye(const Camera *camera, float aspect, float near_depth, float far_depth)
{
    vec2s half = camera_half_extent(camera, aspect);
    if (camera->orthographic) {
        return glms_ortho(-half.x, half.x, -half.y, half.y, near_depth, far_depth);
    }
    half = glms_vec2_scale(half, near_depth);
    return glms_frustum(-half.x, half.x, -half.y, half.y, near_depth, far_depth);
}

void camera_orbit(Camera *camera, float azimuth_degrees, float elevation_degrees)
{
    camera->azimuth_degrees = remainderf(camera->azimuth_degrees + azimuth_degrees, 360);
    camera->elevation_degrees = glm_clamp(camera->elevation_degrees + elevation_degrees, -90, 90);
}

void camera_look(Camera *camera, float azimuth_degrees, float elevation_degrees)
{
    const vec3s before = camera_backward(camera);
    camera_orbit(camera, azimuth_degrees, elevation_degrees);
    camera->target = glms_vec3_muladds(glms_vec3_sub(before, camera_backward(camera)),
                                       camera->distance, camera->target);
}

void camera_travel(Camera *camera, float right, float up, float forward, bool flies)
{
    const float azimuth = glm_rad(camera->azimuth_degrees);
    const vec3s backward =
        flies ? camera_backward(camera) : vec3_of(sinf(azimuth), 0, cosf(azimuth));
    const vec3s aside = vec3_of(right * cosf(azimuth), up, -right * sinf(azimuth));
    const float stride = camera->orthographic ? camera->ortho_height : camera->distance;
    camera->target =
        glms_vec3_muladds(glms_vec3_muladds(backward, -forward, aside), stride, camera->target);
}

void camera_toggle_projection(Camera *camera)
{
    const float height_per_distance = 2 * half_fov_tangent(camera);
    if (camera->orthographic) {
        camera->distance = camera->ortho_height / height_per_distance;
    } else {
        camera->ortho_height = camera->distance * height_per_distance;
    }
    camera->orthographic = !camera->orthographic;
}

ZoomRange camera_zoom_range(float scene_radius)
{
    return (ZoomRange){CLOSEST_IN_RADII * scene_radius, FARTHEST_IN_RADII * scene_radius};
}

void camera_zoom(Camera *camera, float factor, ZoomRange range)
{
    /* An orthographic camera stays where it is: coming closer would only cut into the scene. */
    float *reach = camera->orthographic ? &camera->ortho_height : &camera->distance;
    *reach =
        glm_clamp(*reach * factor, fminf(*reach, range.closest), fmaxf(*reach, range.farthest));
}

void camera_pan(Camera *camera, float aspect, float right, float up)
{
    const float height =
        2 * camera_half_extent(camera, aspect).y * (camera->orthographic ? 1 : camera->distance);
    const mat4s world_from_eye = transform_invert_rigid(camera_eye_from_world(camera));
    camera->target = glms_vec3_muladds(transform_direction(world_from_eye, vec3_of(right, up, 0)),
                                       height, camera->target);
}
