#include "app/viewer.h"

#include "app/photograph.h"
#include "base/system.h"
#include "base/unicode.h"

#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

bool viewer_start(Viewer *viewer, const Options *options, Browser *browser, const Shipped *shipped,
                  Report *report)
{
    *viewer = (Viewer){.options = options,
                       .report = report,
                       .browser = browser,
                       .shows_status = browser != NULL,
                       .shipped = shipped,
                       .settings = options->settings,
                       .width = options->width,
                       .height = options->height};
    viewer->renderer = shipped_create_renderer(shipped, options, report);
    if (!viewer->renderer) {
        return false;
    }
    viewer_resize(viewer, options->width, options->height);
    viewer->glyphs = glyphs_create();
    Scene *empty = viewer->glyphs ? scene_create() : NULL;
    return empty ? viewer_show(viewer, empty, 0, false, report)
                 : report_out_of_memory(report, NOWHERE);
}

void viewer_release(Viewer *viewer)
{
    glyphs_release(viewer->glyphs);
    renderer_release(viewer->renderer);
    pose_release(&viewer->pose);
    scene_release(viewer->scene);
    *viewer = (Viewer){0};
}

void viewer_use_buffer(Viewer *viewer, int width, int height)
{
    viewer_resize(viewer, width, height);
    viewer->width = viewer->options->width;
    viewer->height = viewer->options->height;
}

void viewer_resize(Viewer *viewer, int width, int height)
{
    Renderer *renderer = viewer->renderer;
    viewer->width = renderer->buffer_width =
        int_max(1, int_min(width, renderer->plan.largest_viewport));
    viewer->height = renderer->buffer_height =
        int_max(1, int_min(height, renderer->plan.largest_viewport));
}

bool viewer_show(Viewer *viewer, Scene *scene, int lesson, bool keeps_camera, Report *report)
{
    viewer->camera = keeps_camera ? scene_carry_camera(viewer->scene, scene, viewer->camera)
                                  : options_camera(viewer->options, scene);
    pose_release(&viewer->pose);
    scene_release(viewer->scene);
    viewer->scene = scene;
    viewer->fog = scene->fog;
    viewer->frame_times = (FrameTimes){0};
    viewer->pace = (Pace){0};
    viewer->light_turn = glms_mat4_identity();
    if (viewer->classroom.lesson) {
        viewer->settings = viewer->options->settings;
    }
    viewer->classroom = (Classroom){0};
    if (!keeps_camera) {
        viewer->playback = playback_start(viewer->options->moment, system_seconds());
    }
    if (!keeps_camera &&
        (viewer->options->rig == RIG_TOUR || viewer->options->rig == RIG_TURNTABLE)) {
        playback_begin_tour(&viewer->playback, viewer->camera, system_seconds());
    }
    const char *own_model = viewer->options->lesson && viewer->options->files.count > 0
                                ? viewer->options->files.items[0]
                                : NULL;
    return (lesson == 0 || classroom_begin(viewer, lesson, own_model, report)) &&
           viewer_pose(viewer, report) && renderer_load(viewer->renderer, scene, report);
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

void viewer_show_nothing(Viewer *viewer)
{
    /* With no steps there is nothing to place, and so nothing that could fail. */
    viewer->scene->steps.count = viewer->scene->light_count = 0;
    viewer->scene->is_animated = viewer->scene->has_hinges = viewer->playback.is_touring = false;
    viewer->scene->sky = NULL;
    viewer->classroom = (Classroom){0};
    pose_update(&viewer->pose, viewer->scene, (Moment){0});
    renderer_unload(viewer->renderer);
}

void viewer_advance(Viewer *viewer)
{
    const double now = system_seconds();
    const Scene *scene = viewer->scene;
    Playback *playback = &viewer->playback;
    playback_advance(playback, now);
    if (motions_apply(&viewer->motions, now, &viewer->camera, pose_radius(&viewer->pose),
                      viewer->is_flying)) {
        playback->is_touring = false;
    }
    if (playback->is_touring) {
        viewer->camera = playback_tour_camera(playback, scene);
    }
    const Moment posed = viewer->pose.moment;
    const bool is_stale = (scene->is_animated && posed.seconds != playback->moment.seconds) ||
                          (scene->has_hinges && posed.swing != playback->moment.swing);
    if (is_stale) {
        viewer_pose(viewer, viewer->report);
    }
}

void viewer_keep_shader_error(Viewer *viewer, const Report *report)
{
    snprintf(viewer->shader_error, sizeof viewer->shader_error, "%s",
             report->warning_count > 0 ? report->warnings[0].text : report->error);
}

void viewer_draw(Viewer *viewer)
{
    const bool had_shaders = viewer->renderer->plan.shaders;
    const Rect whole = {0, 0, viewer->width, viewer->height};
    viewer_take_readings(viewer);
    viewer_draw_tile(viewer, whole, glms_vec2_zero(), NULL);
    if (had_shaders && !viewer->renderer->plan.shaders) {
        viewer_keep_shader_error(viewer, viewer->report);
        report_flush(viewer->report, stderr);
    } else if (report_failed(viewer->report) || viewer->report->warning_count > 0) {
        viewer_tell(viewer, viewer->report);
    } else {
        return;
    }
    viewer_draw_tile(viewer, whole, glms_vec2_zero(), NULL);
}

void viewer_say(Viewer *viewer, const char *format, ...)
{
    char text[REPORT_TEXT_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    unicode_copy_printable(span_of(text), viewer->message, sizeof viewer->message);
    viewer->message_is_error = false;
}

void viewer_tell(Viewer *viewer, Report *report)
{
    if (report_failed(report)) {
        /* A fault in drawing comes back with every frame; once on the terminal is enough. */
        const bool is_repeat = strcmp(viewer->message, report->error) == 0;
        viewer_say(viewer, "%s", report->error);
        viewer->message_is_error = true;
        if (is_repeat) {
            report->error[0] = '\0';
        }
    } else if (report->warning_count == 1 &&
               strcmp(viewer->message, report->warnings[0].text) == 0) {
        report->warning_count = 0;
    } else if (report->warning_count > 0) {
        viewer_say(viewer, "%s%s", report->warnings[0].text,
                   report->warning_count > 1 ? " (more on the terminal)" : "");
    }
    report_flush(report, stderr);
}

void viewer_take_screenshot(Viewer *viewer)
{
    /* One sample, since the window does its own anti-aliasing. */
    Picture picture = {0};
    Path path;
    viewer->shows_status = false;
    const bool taken = photograph(viewer, 1, &picture);
    viewer->shows_status = true;
    if (taken && picture_write_new(&picture, &path, viewer->report)) {
        viewer_say(viewer, "Saved %s", path.text);
        puts(path.text);
        fflush(stdout);
    }
    free(picture.pixels);
    viewer_tell(viewer, viewer->report);
}
