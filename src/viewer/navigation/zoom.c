#include "viewer/navigation/zoom.h"

#include "viewer/navigation/pick.h"

static const float POINTER_REACH = 0.015F;
static const float FEWEST_TEXELS_UP = 100;

static View view_of(const Camera *camera, const Pose *pose, float aspect)
{
    return view_from_camera(camera, pose, aspect, false);
}

static bool look_alike(const Pick *a, const Pick *b)
{
    static const float SAME_SHADE_COSINE = 0.99F;
    static const float SAME_COLOR = 0.06F;
    const bool are_background = vec3_is_zero(a->normal) && vec3_is_zero(b->normal);
    return (are_background || glms_vec3_dot(a->normal, b->normal) > SAME_SHADE_COSINE) &&
           glms_vec3_distance(a->color, b->color) < SAME_COLOR;
}

enum { MANY_LOOKS = 5 };

/* How many different things there are to see, up to MANY_LOOKS. It looks in rings round the point,
 * so that a small detail there counts as well as a large one. */
static size_t count_looks(const Pose *pose, View view, vec2s point, float aspect)
{
    enum { SPOKES = 8 };
    static const float RINGS[] = {0.85F, 0.5F, 0.2F, 0.06F};
    Pick looks[MANY_LOOKS];
    size_t count = 0;
    for (size_t i = 0; i < SPOKES * COUNT_OF(RINGS) && count < MANY_LOOKS; i++) {
        const size_t ring = i / SPOKES;
        const float angle = 2 * GLM_PIf * ((float)i + 0.5F * (float)ring) / SPOKES;
        const vec2s at = {
            {glm_clamp(point.x + RINGS[ring] * cosf(angle) / fmaxf(aspect, 1), -0.95F, 0.95F),
             glm_clamp(point.y + RINGS[ring] * sinf(angle) * fminf(aspect, 1), -0.95F, 0.95F)}};
        if (!pick_face(pose, view, at, &looks[count])) {
            looks[count] = (Pick){.spacing = 0};
        }
        size_t same = 0;
        while (same < count && !look_alike(&looks[same], &looks[count])) {
            same++;
        }
        count += same == count;
    }
    return count;
}

static float picture_height(const Camera *camera)
{
    return 2 * camera_half_extent(camera, 1).y * (camera->orthographic ? 1 : camera->distance);
}

/* The less there is to see, the sooner the wheel stops: one edge says little from close by. */
static bool shows_features(const Camera *camera, const Pose *pose, vec2s point, float aspect)
{
    static const float MOST_TIMES_CLOSER[MANY_LOOKS + 1] = {0, 1, 3, 8, 16, INFINITY};
    const size_t looks = count_looks(pose, view_of(camera, pose, aspect), point, aspect);
    return picture_height(&pose->scene->camera) < MOST_TIMES_CLOSER[looks] * picture_height(camera);
}

/* Rays find no points or lines. Those are followed down to a few points, or a small share of all.
 */
static bool shows_enough_points(const Camera *camera, const Pose *pose, const Pick *pick)
{
    enum { FEWEST_POINTS_UP = 25, MOST_TIMES_CLOSER = 20 };
    const float at_home = picture_height(&pose->scene->camera);
    if (!pick) {
        return picture_height(camera) > at_home / 2;
    }
    return picture_height(camera) > (pick->spacing > 0
                                         ? fminf(FEWEST_POINTS_UP * pick->spacing, at_home / 2)
                                         : at_home / MOST_TIMES_CLOSER);
}

static bool has_faces(const Pose *pose)
{
    bool has_any = false;
    for (size_t i = 0; i < pose->surfaces.count && !has_any; i++) {
        const Surface *surface = &pose->surfaces.items[i];
        has_any = surface->part->primitive == PRIMITIVE_TRIANGLES && !surface->object->is_backdrop;
    }
    return has_any;
}

static ZoomRange wheel_range(const Pose *pose)
{
    static const float FARTHEST_IN_RADII = 5;
    ZoomRange range = pose_zoom_range(pose);
    if (!box_is_empty(pose->bounds)) {
        range.farthest =
            fmaxf(FARTHEST_IN_RADII * box_radius(pose->bounds), 2 * pose->scene->camera.distance);
    }
    return range;
}

bool zoom_out(Camera *camera, const Pose *pose, float factor)
{
    const Camera before = *camera;
    camera_zoom(camera, factor, wheel_range(pose));
    return !camera_equal(camera, &before);
}

/* The picture is scaled about the anchor. */
static Camera scaled_about(Camera camera, vec3s anchor, float factor, ZoomRange range)
{
    if (!camera.orthographic) {
        const vec3s eye = camera_position(&camera);
        const vec3s backward = camera_backward(&camera);
        camera.distance = glms_vec3_dot(glms_vec3_sub(eye, anchor), backward);
        camera.target = glms_vec3_muladds(backward, -camera.distance, eye);
    }
    const float before = picture_height(&camera);
    camera_zoom(&camera, factor, range);
    const vec3s offset = glms_vec3_sub(camera.target, anchor);
    const vec3s across =
        glms_vec3_sub(offset, glms_vec3_scale(camera_backward(&camera),
                                              glms_vec3_dot(offset, camera_backward(&camera))));
    camera.target = glms_vec3_muladds(across, picture_height(&camera) / before - 1, camera.target);
    return camera;
}

bool zoom_toward(Camera *camera, const Pose *pose, float aspect, vec2s point, float factor)
{
    const View view = view_of(camera, pose, aspect);
    Pick pick;
    bool is_picked = pick_anything(pose, view, point, POINTER_REACH, &pick);
    /* The pointer is on nothing, so the middle is the best guess. */
    if (!is_picked) {
        point = glms_vec2_zero();
        is_picked = factor < 1 && pick_anything(pose, view, point, POINTER_REACH, &pick);
    }
    const Camera zoomed = scaled_about(*camera, is_picked ? pick.position : camera->target, factor,
                                       wheel_range(pose));
    const bool is_on_faces = is_picked ? !vec3_is_zero(pick.normal) : has_faces(pose);
    /* From far off, rays can miss everything; there must be a way back from there. */
    const bool is_far =
        !is_picked && picture_height(&zoomed) > picture_height(&pose->scene->camera);
    /* Picking sees only a small copy of a photograph. */
    const bool has_texels_left = is_picked && pick.photo_texel > 0 &&
                                 picture_height(&zoomed) > FEWEST_TEXELS_UP * pick.photo_texel;
    const bool is_worth_it =
        factor > 1 || is_far || has_texels_left ||
        (is_on_faces ? shows_features(&zoomed, pose, point, aspect)
                     : shows_enough_points(&zoomed, pose, is_picked ? &pick : NULL));
    *camera = is_worth_it ? zoomed : *camera;
    return is_worth_it;
}
