#include "viewer/core/viewer.h"

#include "base/system/system.h"
#include "render/passes/frame.h"
#include "render/passes/preview.h"
#include "scene/core/section.h"
#include "scene/studio/studio.h"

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

static bool has_pair(Span folder, const char *subfolder, Span name, Path *stem)
{
    char file[sizeof stem->text + sizeof ".vert"];
    bool has_any = false;
    if (path_join(stem, folder, span_of(subfolder)) && path_join(stem, span_of(stem->text), name)) {
        for (size_t i = 0; i < PAIR_FILES; i++) {
            snprintf(file, sizeof file, "%s.%s", stem->text, i == 0 ? "vert" : "frag");
            has_any |= file_stamp(file).kind != FILE_MISSING;
        }
    }
    return has_any;
}

bool viewer_find_program(const ViewerOptions *options, const Shipped *shipped, const char *name,
                         Place place, Path *stem, Report *report)
{
    Span bare = span_of(name);
    bare.end -=
        span_ends_with(bare, ".vert") || span_ends_with(bare, ".frag") ? strlen(".vert") : 0;
    Path ours;
    return has_pair(path_folder(place.file ? place.file : ""), "", bare, stem) ||
           (options->shaders && has_pair(span_of(options->shaders), "textbook", bare, stem)) ||
           (shipped_shaders(shipped, &ours, report) &&
            has_pair(span_of(ours.text), "textbook", bare, stem)) ||
           report_error(
               report, place,
               "there is no %.*s.vert and no such textbook shader; those are color, normals, "
               "gouraud, phong, blinn, toon, texture and shadow",
               SPAN_SHOWN(bare));
}

/* One that does not build is no error yet: in a window it can be mended. */
static bool load_program(Viewer *viewer, const Shipped *shipped, Report *report)
{
    const ViewerOptions *options = viewer->options;
    Renderer *renderer = viewer->renderer;
    Path stem;
    renderer->plan.has_edited_shaders = true;
    return viewer_find_program(options, shipped, options->program, NOWHERE, &stem, report) &&
           shader_pair_read(&renderer->pair, stem.text, report) &&
           (!renderer->plan.shaders || !shader_pair_build(&renderer->pair, report) ||
            !options->set || shader_pair_set(&renderer->pair, options->set, report));
}

bool viewer_is_animated(const Viewer *viewer)
{
    const ShaderPair *pair = &viewer->renderer->pair;
    return playback_is_moving(&viewer->playback, viewer->scene) ||
           (pair->program && pair->time >= 0 && !viewer->playback.is_paused);
}

bool viewer_start(Viewer *viewer, const ViewerOptions *options, const Shipped *shipped,
                  Report *report)
{
    *viewer = (Viewer){.options = options,
                       .report = report,
                       .renderer = create_renderer(options, shipped, report),
                       .settings = options->settings};
    if (!viewer->renderer || (options->program && !load_program(viewer, shipped, report))) {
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

void viewer_leave_meshes(Viewer *viewer)
{
    level_job_cancel(viewer->level_job);
    viewer->level_job = NULL;
    viewer->has_started_levels = false;
    sharpener_cancel(viewer->sharpener);
}

static void leave_scene(Viewer *viewer)
{
    viewer_leave_meshes(viewer);
    sharpener_release(viewer->sharpener);
    viewer->sharpener = NULL;
}

void viewer_release(Viewer *viewer)
{
    leave_scene(viewer);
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
    leave_scene(viewer);
    viewer->scene = scene;
    viewer->camera =
        keeps_camera ? scene_carry_camera(old, scene, viewer->camera) : viewer_home_camera(viewer);
    viewer->camera_reach = INFINITY;
    viewer->model_bounds = box_empty();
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
    if (!viewer_pose(viewer, report) || !renderer_load(viewer->renderer, viewer->scene, report)) {
        return false;
    }
    viewer->sharpener = sharpener_create(viewer->scene, viewer->renderer);
    return true;
}

void viewer_show_nothing(Viewer *viewer)
{
    leave_scene(viewer);
    viewer->has_started_levels = true;
    /* With no steps there is nothing to place, and so nothing that could fail. */
    viewer->scene->steps.count = viewer->scene->light_count = 0;
    viewer->scene->is_animated = viewer->scene->has_hinges = viewer->playback.is_touring = false;
    viewer->scene->sky = NULL;
    viewer->scene->is_studio = false;
    viewer->model_bounds = box_empty();
    pose_update(&viewer->pose, viewer->scene, (Moment){0});
    renderer_unload(viewer->renderer);
}

Camera viewer_shown_camera(const Viewer *viewer)
{
    Camera camera = viewer->camera;
    camera.distance = fminf(camera.distance, viewer->camera_reach);
    return camera;
}

void viewer_turn_model(Viewer *viewer, UpAxis up)
{
    studio_turn(viewer->scene, (UpChoice){up, UP_BY_REQUEST});
    viewer->model_bounds = box_empty();
    viewer_pose_afresh(viewer, viewer->report);
}

void viewer_show_plate(Viewer *viewer, size_t number)
{
    viewer_leave_meshes(viewer);
    studio_show_plate(viewer->scene, number);
    viewer->model_bounds = box_empty();
    viewer_pose_afresh(viewer, viewer->report);
}

static void relight(Pose *pose, Lighting lighting)
{
    static const Light HEADLIGHT = {.diffuse = {{0.9F, 0.9F, 0.9F}},
                                    .specular = {{0.4F, 0.4F, 0.4F}},
                                    .follows_camera = true,
                                    .is_on_camera = true};
    if (lighting != LIGHTING_STUDIO) {
        pose->lights[0] = HEADLIGHT;
        pose->light_count = lighting == LIGHTING_HEAD;
        pose->ambient = glms_vec3_broadcast(0.15F);
    }
}

/* A bare model's are those of all its parts, hidden or not. */
static Box model_bounds_of(const Pose *pose)
{
    const Scene *scene = pose->scene;
    const vec3s half = glms_vec3_abs(vec3_narrow(
        up_axis_apply(scene->up.axis, precise_scale(vec3_widen(scene->studio_size), 0.5))));
    return scene->is_studio ? (Box){glms_vec3_negate(half), half} : pose->bounds;
}

bool viewer_pose(Viewer *viewer, Report *report)
{
    const Settings *settings = &viewer->settings;
    if (viewer->scene->is_studio) {
        const StudioFloor floor = settings->lighting == LIGHTING_STUDIO ? FLOOR_LIT : FLOOR_UNLIT;
        studio_choose_floor(viewer->scene, settings->hides_floor ? FLOOR_NONE : floor);
    }
    const bool posed = pose_update(&viewer->pose, viewer->scene, viewer->playback.moment);
    if (box_is_empty(viewer->model_bounds)) {
        viewer->model_bounds = model_bounds_of(&viewer->pose);
    }
    if (settings->section.is_on && !box_is_empty(viewer->model_bounds)) {
        pose_cut(&viewer->pose,
                 section_plane(settings->section, viewer->scene, viewer->model_bounds));
    }
    relight(&viewer->pose, settings->lighting);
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
    Viewport viewport =
        viewport_of(viewer->scene, viewer_shown_camera(viewer), area.width, area.height);
    viewport.fog = viewer->fog;
    viewport.seconds = viewer->playback.moment.seconds;
    viewport.tile = (Rect){tile.x - area.x, tile.y - area.y, tile.width, tile.height};
    return viewport;
}

View viewer_view(const Viewer *viewer, int width, int height)
{
    const Viewport viewport =
        viewport_of(viewer->scene, viewer_shown_camera(viewer), width, height);
    return frame_view(viewer->renderer, &viewer->pose, &viewport);
}

bool viewer_draw(const Viewer *viewer, const Viewport *viewport, float preview_scale)
{
    return preview_scale > 0 ? preview_draw(viewer->renderer, &viewer->pose, viewer->settings,
                                            *viewport, preview_scale, viewer->report)
                             : frame_draw(viewer->renderer, &viewer->pose, &viewer->settings,
                                          viewport, viewer->report);
}
