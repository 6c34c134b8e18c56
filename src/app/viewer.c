#include "app/viewer.h"

#include "app/overlay.h"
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
    return empty ? viewer_show(viewer, empty, false, report)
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

void viewer_resize(Viewer *viewer, int width, int height)
{
    Renderer *renderer = viewer->renderer;
    viewer->width = renderer->buffer_width =
        int_max(1, int_min(width, renderer->plan.largest_viewport));
    viewer->height = renderer->buffer_height =
        int_max(1, int_min(height, renderer->plan.largest_viewport));
}

bool viewer_show(Viewer *viewer, Scene *scene, bool keeps_camera, Report *report)
{
    viewer->camera = keeps_camera ? scene_carry_camera(viewer->scene, scene, viewer->camera)
                                  : options_camera(viewer->options, scene);
    pose_release(&viewer->pose);
    scene_release(viewer->scene);
    viewer->scene = scene;
    viewer->fog = scene->fog;
    viewer->frame_times = (FrameTimes){0};
    if (!keeps_camera) {
        viewer->playback = playback_start(viewer->options->moment, system_seconds());
    }
    if (!keeps_camera &&
        (viewer->options->rig == RIG_TOUR || viewer->options->rig == RIG_TURNTABLE)) {
        playback_begin_tour(&viewer->playback, viewer->camera, system_seconds());
    }
    return (pose_update(&viewer->pose, scene, viewer->playback.moment) ||
            report_out_of_memory(report, NOWHERE)) &&
           renderer_load(viewer->renderer, scene, report);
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
    if (is_stale && !pose_update(&viewer->pose, scene, playback->moment)) {
        report_out_of_memory(viewer->report, NOWHERE);
    }
}

static Shot viewer_shot(const Viewer *viewer)
{
    Shot shot = shot_of(viewer->scene, viewer->camera, viewer->width, viewer->height);
    shot.fog = viewer->fog;
    return shot;
}

void viewer_draw(Viewer *viewer)
{
    const Shot shot = viewer_shot(viewer);
    frame_draw(viewer->renderer, &viewer->pose, &viewer->settings, &shot, viewer->report);
    viewer_tell(viewer, viewer->report);
    overlay_draw(viewer);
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
    const Photographer photographer = {viewer->renderer, 1};
    Picture picture = {0};
    Path path;
    if (photograph(&photographer, &viewer->pose, &viewer->settings, viewer_shot(viewer), &picture,
                   viewer->report) &&
        picture_write_new(&picture, &path, viewer->report)) {
        viewer_say(viewer, "Saved %s", path.text);
        puts(path.text);
        fflush(stdout);
    }
    free(picture.pixels);
    viewer_tell(viewer, viewer->report);
}
