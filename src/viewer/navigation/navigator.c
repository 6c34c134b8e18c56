#include "viewer/navigation/navigator.h"

#include "viewer/navigation/zoom.h"

static const double GLIDE_SECONDS = 0.35;

/* After a rest, the guard starts easing from where it was. */
static const double LONGEST_STEP_SECONDS = 0.1;

static void glide(Navigator *navigator, Viewer *viewer, double now)
{
    const float share = (float)((now - navigator->glide_began) / GLIDE_SECONDS);
    navigator->is_gliding = share < 1;
    viewer->camera =
        share < 1 ? camera_between(&navigator->glide_from, &navigator->glide_to, glm_smooth(share))
                  : navigator->glide_to;
}

static void begin_glide(Navigator *navigator, Viewer *viewer, Camera to, double now)
{
    viewer->playback.is_touring = false;
    navigator->is_gliding = true;
    navigator->glide_from = viewer->camera;
    navigator->glide_to = to;
    navigator->glide_began = now;
}

void navigator_advance(Navigator *navigator, Viewer *viewer, bool is_free, double now)
{
    Camera *camera = &viewer->camera;
    const vec3s eye = camera_position(camera);
    const bool is_guarded =
        !is_free && !navigator->passes_through_walls && !viewer->scene->is_studio;
    if (motions_apply(&navigator->motions, now, camera, pose_zoom_range(&viewer->pose),
                      navigator->is_flying)) {
        navigator_take_over(navigator, viewer);
        if (is_guarded && navigator->is_flying) {
            const vec3s wanted = camera_position(camera);
            camera->target = glms_vec3_add(
                camera->target, glms_vec3_sub(guard_slide(&viewer->pose, eye, wanted), wanted));
        }
    }
    if (navigator->is_gliding) {
        glide(navigator, viewer, now);
    }
    viewer_follow_playback(viewer);

    const float seconds = (float)fmin(now - navigator->advanced_until, LONGEST_STEP_SECONDS);
    navigator->advanced_until = now;
    if (is_guarded && !navigator->is_flying && !viewer->playback.is_touring) {
        viewer->camera_reach = guard_update(&navigator->guard, &viewer->pose, camera, seconds);
    } else {
        guard_reset(&navigator->guard, camera);
        viewer->camera_reach = INFINITY;
    }
}

bool navigator_is_moving(const Navigator *navigator)
{
    return motions_any_held(&navigator->motions) || navigator->is_gliding ||
           guard_is_easing(&navigator->guard);
}

void navigator_take_over(Navigator *navigator, Viewer *viewer)
{
    viewer->playback.is_touring = navigator->is_gliding = false;
}

void navigator_reset(Navigator *navigator, Viewer *viewer, bool is_new_scene)
{
    navigator->is_gliding = false;
    navigator->guard.is_surveyed &= !is_new_scene;
    guard_reset(&navigator->guard, &viewer->camera);
    viewer->camera_reach = INFINITY;
}

/* Makes the camera that is shown the user's own. */
static void settle(Navigator *navigator, Viewer *viewer)
{
    navigator_take_over(navigator, viewer);
    viewer->camera = viewer_shown_camera(viewer);
    navigator->guard.camera.distance = navigator->guard.goal = navigator->guard.reach =
        viewer->camera.distance;
    viewer->camera_reach = INFINITY;
}

void navigator_toggle_flying(Navigator *navigator, Viewer *viewer)
{
    /* The eye stays where it is, and flies at the speed that the full distance gives. */
    Camera *camera = &viewer->camera;
    const float held_back = camera->distance - viewer_shown_camera(viewer).distance;
    camera->target = glms_vec3_muladds(camera_backward(camera), -held_back, camera->target);
    navigator->is_flying = !navigator->is_flying;
    navigator_take_over(navigator, viewer);
    navigator_reset(navigator, viewer, false);
}

void navigator_look_from(Navigator *navigator, Viewer *viewer, vec2s angles_degrees, double now)
{
    Camera to = navigator->is_gliding ? navigator->glide_to : viewer->camera;
    to.azimuth_degrees = angles_degrees.x;
    to.elevation_degrees = angles_degrees.y;
    begin_glide(navigator, viewer, to, now);
}

void navigator_look_at(Navigator *navigator, Viewer *viewer, vec3s target, double now)
{
    settle(navigator, viewer);
    Camera to = viewer->camera;
    const Camera turned = camera_looking_at(camera_position(&to), target, to.fov_degrees);
    to.target = target;
    if (!to.orthographic && turned.distance > 0) {
        to.azimuth_degrees = turned.azimuth_degrees;
        to.elevation_degrees = turned.elevation_degrees;
        to.distance = turned.distance;
    }
    begin_glide(navigator, viewer, to, now);
}

void navigator_zoom(Navigator *navigator, Viewer *viewer, float aspect, vec2s point, float factor)
{
    Camera *camera = &viewer->camera;

    const bool is_guarded = isfinite(viewer->camera_reach);
    navigator_take_over(navigator, viewer);
    /* Going back from the target, the guard can tell where a wall is in the way. */
    if (factor > 1 && is_guarded) {
        zoom_out(camera, &viewer->pose, factor);
        return;
    }
    Camera zoomed = viewer_shown_camera(viewer);
    if (zoom_toward(&zoomed, &viewer->pose, aspect, point, factor)) {
        settle(navigator, viewer);
        *camera = zoomed;
        viewer->camera_reach = is_guarded ? camera->distance : INFINITY;
    }
}
