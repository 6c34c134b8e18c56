#include "scene/core/view.h"

#include <float.h>
#include <math.h>

/* When the camera is among the objects, the near plane is this share of the far one: usually the
 * first, and down to the second when it has zoomed in on something small. */
static const float USUAL_NEAR_SHARE = 1e-3F;
static const float SMALLEST_NEAR_SHARE = 1e-5F;
static const float NEAR_SHARE_OF_DISTANCE = 0.05F;
static const float SHALLOW_DEPTH_FACTOR = 50;
static const float MARGIN = 0.01F;

Frustum frustum_of(View view)
{
    /* Inside is where -w <= x, y, z <= w: each plane is the matrix's last row plus or minus
     * another. */
    const mat4s rows = glms_mat4_transpose(glms_mat4_mul(view.clip_from_eye, view.eye_from_world));
    Frustum frustum;
    for (size_t axis = 0; axis < 3; axis++) {
        frustum.planes[2 * axis] = glms_vec4_add(rows.col[3], rows.col[axis]);
        frustum.planes[2 * axis + 1] = glms_vec4_sub(rows.col[3], rows.col[axis]);
    }
    return frustum;
}

Frustum frustum_in_mesh(const Frustum *frustum, mat4s world_from_mesh)
{
    const mat4s transposed = glms_mat4_transpose(world_from_mesh);
    Frustum carried;
    for (size_t i = 0; i < COUNT_OF(carried.planes); i++) {
        carried.planes[i] = glms_mat4_mulv(transposed, frustum->planes[i]);
    }
    return carried;
}

bool frustum_meets_box(const Frustum *frustum, Box box)
{
    for (size_t i = 0; i < COUNT_OF(frustum->planes); i++) {
        const vec4s plane = frustum->planes[i];
        const vec3s innermost =
            box_corner(box, (plane.x > 0) | (plane.y > 0) << 1 | (plane.z > 0) << 2);
        if (glms_vec3_dot(glms_vec3(plane), innermost) + plane.w < 0) {
            return false;
        }
    }
    return true;
}

typedef struct Depths {
    float nearest, farthest; /* FLT_MAX and 0 if nothing is in front of the camera */
} Depths;

static Depths depths_of(const Camera *camera, const Pose *pose, float aspect, bool with_strays)
{
    const mat4s eye_from_world = camera_eye_from_world(camera);
    const vec3s eye = camera_position(camera);
    /* A visible point at a distance of 1 is at least this deep. */
    const float depth_per_distance =
        camera->orthographic ? 0
                             : 1 / hypotf(1, glms_vec2_norm(camera_half_extent(camera, aspect)));
    Depths depths = {FLT_MAX, 0};
    for (size_t i = 0; i < pose->surfaces.count; i++) {
        const Surface *surface = &pose->surfaces.items[i];
        const Box bounds = with_strays ? surface->bounds : surface_bulk(surface);
        const Box seen = box_transform(bounds, eye_from_world);
        if (seen.low.z < 0) {
            const float closest = box_distance(bounds, eye) * depth_per_distance;
            depths.nearest = fminf(depths.nearest, fmaxf(-seen.high.z, closest));
            depths.farthest = fmaxf(depths.farthest, -seen.low.z);
        }
    }
    return depths;
}

/* In perspective a distant far plane costs next to no precision; without, it costs in proportion.
 */
static Depths widened_for_strays(Depths bulk, const Camera *camera, const Pose *pose, float aspect)
{
    static const float MOST_IN_PERSPECTIVE = 1e5F;
    static const float MOST_IN_PARALLEL = 30;
    const Depths all = depths_of(camera, pose, aspect, true);
    const float nearest =
        fminf(bulk.nearest, fmaxf(all.nearest, camera->distance * NEAR_SHARE_OF_DISTANCE));
    const float farthest = camera->orthographic
                               ? MOST_IN_PARALLEL * fmaxf(bulk.farthest, camera->ortho_height)
                               : MOST_IN_PERSPECTIVE * nearest;
    return (Depths){nearest, fmaxf(bulk.farthest, fminf(all.farthest * (1 + MARGIN), farthest))};
}

View view_from_camera(const Camera *camera, const Pose *pose, float aspect, bool shallow_depth)
{
    Depths depths = depths_of(camera, pose, aspect, false);
    if (depths.farthest == 0) {
        depths = (Depths){camera->distance, camera->distance};
    }
    const float reach = depths.farthest * (shallow_depth ? SHALLOW_DEPTH_FACTOR : 1);
    const float least = glm_clamp(camera->distance * NEAR_SHARE_OF_DISTANCE,
                                  reach * SMALLEST_NEAR_SHARE, reach * USUAL_NEAR_SHARE);
    depths = (Depths){fmaxf(depths.nearest * (1 - MARGIN), least), depths.farthest * (1 + MARGIN)};
    if (pose->surfaces.count > 0 && pose->surfaces.items[0].object->leaves_out_strays) {
        depths = widened_for_strays(depths, camera, pose, aspect);
    }
    return (View){camera_eye_from_world(camera),
                  camera_clip_from_eye(camera, aspect, depths.nearest, depths.farthest)};
}

View view_as_recorded(const Recorded *recorded, const RecordedDraw *draw, int width, int height)
{
    return (View){draw->is_in_window ? glms_mat4_identity() : recorded->eye_from_world,
                  recorded_projection(recorded, &draw->manner.lens, width, height)};
}

bool view_project(View view, vec3s place, vec2s *point)
{
    const vec4s clip =
        glms_mat4_mulv(glms_mat4_mul(view.clip_from_eye, view.eye_from_world), glms_vec4(place, 1));
    *point = (vec2s){{clip.x / clip.w, clip.y / clip.w}};
    return clip.w > 0;
}

float view_pixels_per_unit(View view, int height, vec3s place)
{
    const bool is_parallel = view.clip_from_eye.m33 != 0;
    const float depth = is_parallel ? 1 : fabsf(transform_point(view.eye_from_world, place).z);
    return view.clip_from_eye.m11 * (float)height / 2 / fmaxf(depth, FLT_MIN);
}

bool view_is_before_box(View view, Box box)
{
    const mat4s clip_from_world = glms_mat4_mul(view.clip_from_eye, view.eye_from_world);
    for (int i = 0; i < BOX_CORNERS; i++) {
        const vec4s clip = glms_mat4_mulv(clip_from_world, glms_vec4(box_corner(box, i), 1));
        if (clip.z <= -clip.w) {
            return false;
        }
    }
    return true;
}

bool view_equal(View a, View b)
{
    return transform_equal(a.eye_from_world, b.eye_from_world) &&
           transform_equal(a.clip_from_eye, b.clip_from_eye);
}

Rect view_pixels_of(View view, int width, int height, Box box)
{
    enum { SPARE_PIXELS = 3 }; /* for the size of points and lines */
    const mat4s clip_from_world = glms_mat4_mul(view.clip_from_eye, view.eye_from_world);
    Box seen = box_empty();
    for (int i = 0; i < BOX_CORNERS; i++) {
        const vec4s clip = glms_mat4_mulv(clip_from_world, glms_vec4(box_corner(box, i), 1));
        if (!(clip.w > 0)) {
            return (Rect){0, 0, width, height};
        }
        seen =
            box_with_point(seen, glms_vec3_clamp(glms_vec3_divs(glms_vec3(clip), clip.w), -1, 1));
    }
    const int left = int_max((int)((seen.low.x + 1) / 2 * (float)width) - SPARE_PIXELS, 0);
    const int bottom = int_max((int)((seen.low.y + 1) / 2 * (float)height) - SPARE_PIXELS, 0);
    const int right = int_min((int)((seen.high.x + 1) / 2 * (float)width) + SPARE_PIXELS, width);
    const int top = int_min((int)((seen.high.y + 1) / 2 * (float)height) + SPARE_PIXELS, height);
    return (Rect){left, bottom, right - left, top - bottom};
}

View view_without_depth(View view)
{
    for (int column = 0; column < 4; column++) {
        view.clip_from_eye.raw[column][2] = 0;
    }
    return view;
}

View view_crop(View view, int width, int height, Rect tile, vec2s shift)
{
    mat4s crop = glms_mat4_identity();
    crop.m00 = (float)width / (float)tile.width;
    crop.m11 = (float)height / (float)tile.height;
    crop.m30 = ((float)(width - 2 * tile.x - tile.width) + 2 * shift.x) / (float)tile.width;
    crop.m31 = ((float)(height - 2 * tile.y - tile.height) + 2 * shift.y) / (float)tile.height;
    view.clip_from_eye = glms_mat4_mul(crop, view.clip_from_eye);
    return view;
}
