#include "viewer/viewer.h"

#include "render/frame.h"
#include "render/preview.h"
#include "system/system.h"

/* In one line, of anything that the settings ask for and the card cannot give. */
static void warn_of_losses(const Renderer *renderer, const Settings *settings, Report *report)
{
    const Plan *plan = &renderer->plan;
    const bool wants_shaders = settings->pipeline != PIPELINE_FIXED;
    const bool wants_shadows = settings->shadows != SHADOWS_OFF;
    const int version = renderer->capabilities.has[CAPABILITY_GL_VERSION];
    if ((wants_shaders && !plan->shaders) || (wants_shadows && !plan->shadows)) {
        report_warning(report, NOWHERE,
                       "this is OpenGL %d.%d without GLSL 1.20, so the fixed pipeline draws, %s",
                       version / 10, version % 10,
                       plan->shadows ? "with ARB shadows" : "with no shadows");
    } else if (wants_shaders && wants_shadows && settings->softness > 1 &&
               plan->widest_filter <= 2) {
        report_warning(report, NOWHERE,
                       "a wide shadow filter does not fit on this card, so --softness is %d",
                       plan->widest_filter - 1);
    }
}

static Renderer *create_renderer(const ViewerOptions *options, const Shipped *shipped,
                                 Report *report)
{
    Path folder;
    if (options->shaders) {
        return renderer_create(options->shaders, true, options->card, report);
    }
    return shipped_shaders(shipped, &folder, report)
               ? renderer_create(folder.text, false, options->card, report)
               : NULL;
}

bool viewer_start(Viewer *viewer, const ViewerOptions *options, const Shipped *shipped,
                  Report *report)
{
    *viewer = (Viewer){.options = options,
                       .report = report,
                       .renderer = create_renderer(options, shipped, report),
                       .settings = options->settings};
    if (!viewer->renderer) {
        return false;
    }
    warn_of_losses(viewer->renderer, &viewer->settings, report);
    viewer_resize(viewer, options->width, options->height);
    Scene *empty = scene_create();
    if (!empty) {
        return report_out_of_memory(report, NOWHERE);
    }
    viewer_take_scene(viewer, empty, false);
    return viewer_upload(viewer, report);
}

void viewer_release(Viewer *viewer)
{
    renderer_release(viewer->renderer);
    pose_release(&viewer->pose);
    scene_release(viewer->scene);
    *viewer = (Viewer){0};
}

void viewer_resize(Viewer *viewer, int width, int height)
{
    Renderer *renderer = viewer->renderer;
    viewer->width = renderer->buffer_width =
        int_max(1, int_min(width, renderer->plan.largest_viewport));
    viewer->height = renderer->buffer_height =
        int_max(1, int_min(height, renderer->plan.largest_viewport));
}

void viewer_use_buffer(Viewer *viewer, int width, int height)
{
    viewer_resize(viewer, width, height);
    viewer->width = viewer->options->width;
    viewer->height = viewer->options->height;
}

Camera viewer_home_camera(const Viewer *viewer)
{
    Camera camera = viewer->scene->camera;
    if (viewer->options->has_orbit) {
        camera.azimuth_degrees = viewer->options->azimuth_degrees;
        camera.elevation_degrees = viewer->options->elevation_degrees;
    }
    return camera;
}

void viewer_take_scene(Viewer *viewer, Scene *scene, bool keeps_camera)
{
    const ViewerOptions *options = viewer->options;
    Scene *old = viewer->scene;
    viewer->scene = scene;
    viewer->camera =
        keeps_camera ? scene_carry_camera(old, scene, viewer->camera) : viewer_home_camera(viewer);
    viewer->fog = scene->fog;
    viewer->light_turn = glms_mat4_identity();
    pose_release(&viewer->pose);
    scene_release(old);

    if (!keeps_camera) {
        viewer->playback = playback_start(options->moment, system_seconds());
    }
    if (!keeps_camera && (options->rig == RIG_TOUR || options->rig == RIG_TURNTABLE)) {
        playback_begin_tour(&viewer->playback, viewer->camera, system_seconds());
    }
}

bool viewer_upload(Viewer *viewer, Report *report)
{
    return viewer_pose(viewer, report) && renderer_load(viewer->renderer, viewer->scene, report);
}

void viewer_show_nothing(Viewer *viewer)
{
    /* With no steps there is nothing to place, and so nothing that could fail. */
    viewer->scene->steps.count = viewer->scene->light_count = 0;
    viewer->scene->is_animated = viewer->scene->has_hinges = viewer->playback.is_touring = false;
    viewer->scene->sky = NULL;
    pose_update(&viewer->pose, viewer->scene, (Moment){0});
    renderer_unload(viewer->renderer);
}

bool viewer_pose(Viewer *viewer, Report *report)
{
    const bool posed = pose_update(&viewer->pose, viewer->scene, viewer->playback.moment);
    Light *light = &viewer->pose.lights[0];
    light->position = transform_point(viewer->light_turn, light->position);
    light->direction = transform_direction(viewer->light_turn, light->direction);
    return posed || report_out_of_memory(report, NOWHERE);
}

bool viewer_pose_afresh(Viewer *viewer, Report *report)
{
    renderer_forget_pose(viewer->renderer);
    return viewer_pose(viewer, report);
}

void viewer_follow_playback(Viewer *viewer)
{
    const Scene *scene = viewer->scene;
    const Playback *playback = &viewer->playback;
    if (playback->is_touring) {
        viewer->camera = playback_tour_camera(playback, scene);
    }
    const Moment posed = viewer->pose.moment;
    if ((scene->is_animated && posed.seconds != playback->moment.seconds) ||
        (scene->has_hinges && posed.swing != playback->moment.swing)) {
        viewer_pose(viewer, viewer->report);
    }
}

Viewport viewer_viewport(const Viewer *viewer, Rect area, Rect tile)
{
    Viewport viewport = viewport_of(viewer->scene, viewer->camera, area.width, area.height);
    viewport.fog = viewer->fog;
    viewport.tile = (Rect){tile.x - area.x, tile.y - area.y, tile.width, tile.height};
    return viewport;
}

bool viewer_draw(const Viewer *viewer, const Viewport *viewport, float preview_scale)
{
    return preview_scale > 0 ? preview_draw(viewer->renderer, &viewer->pose, viewer->settings,
                                            *viewport, preview_scale, viewer->report)
                             : frame_draw(viewer->renderer, &viewer->pose, &viewer->settings,
                                          viewport, viewer->report);
}
