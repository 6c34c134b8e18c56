#include "app/commands/output.h"

#include "app/commands/start.h"
#include "formats/obj/obj_writer.h"
#include "teaching/page/export.h"
#include "teaching/page/probe_panel.h"
#include "viewer/core/refinement.h"

#include <stdlib.h>

static bool spares_sources(const Scene *scene, const char *path, Report *report)
{
    return !sources_include(&scene->assets.sources, path) ||
           report_error(report, (Place){path, 0}, "will not write over a file that the model uses");
}

/* A tour or a turntable goes round once in all the frames; a tour sets the animation's pace too. */
static Camera frame_camera(const Viewer *viewer, const Options *options, int frame, Moment *moment)
{
    const Scene *scene = viewer->scene;
    Rig rig = options->viewer.rig;
    if (rig == RIG_UNCHOSEN) {
        rig = scene->is_animated ? RIG_STILL : RIG_TURNTABLE;
    }
    const double share = options->frames > 0 ? (double)frame / options->frames : 0;
    *moment = options->viewer.moment;
    moment->seconds +=
        rig == RIG_TOUR ? share * scene_tour_seconds(scene) : frame / options->frames_per_second;
    Camera camera = viewer_home_camera(viewer);
    if (rig == RIG_TURNTABLE) {
        camera_orbit(&camera, (float)(360 * share), 0);
    }
    return rig == RIG_TOUR ? scene_tour_camera(scene, camera, moment->seconds) : camera;
}

static Path frame_path(const Options *options, int frame)
{
    Path path;
    const char *extension = path_extension(options->output);
    if (options->frames > 0) {
        snprintf(path.text, sizeof path.text, "%.*s-%0*d%s", (int)(extension - options->output),
                 options->output, options->frames > 9999 ? 5 : 4, frame + 1, extension);
    } else {
        snprintf(path.text, sizeof path.text, "%s", options->output);
    }
    return path;
}

static bool render_frames(Page *page, const Options *options)
{
    Viewer *viewer = &page->viewer;
    const ScreenshotJob job = {viewer, options->samples, page_draw, page};
    Report *report = viewer->report;
    bool done = true;
    for (int frame = 0; done && frame < int_max(options->frames, 1); frame++) {
        viewer->camera = frame_camera(viewer, options, frame, &viewer->playback.moment);
        done = frame == 0 || !viewer->scene->is_animated || viewer_pose(viewer, report);
        refinement_finish_levels(viewer, false);
        refinement_finish_photos(viewer);
        while (!page_take_readings(page)) {
        }
        if (page->is_probing) {
            probe_panel_print(&page->reading, options->json, stdout);
        }
        if (done && options->output) {
            const Path path = frame_path(options, frame);
            Screenshot screenshot = {0};
            done = spares_sources(viewer->scene, path.text, report) &&
                   (options->no_background ? screenshot_take_cut_out
                                           : screenshot_take)(&job, &screenshot) &&
                   screenshot_save(&screenshot, path.text, report);
            free(screenshot.pixels);
        }
    }
    return done && !report_failed(report);
}

bool output_render_page(Page *page, const Options *options)
{
    page->is_probing = options->probes;
    page->probe_point = options->probe_point;
    if (options->probes && !area_contains(page_picture(page), options->probe_point)) {
        report_warning(page->viewer.report, NOWHERE,
                       "--probe is on the %s panels, not on its picture",
                       page->lab ? "program's" : "lesson's");
    }
    return render_frames(page, options);
}

static bool write_obj(const char *path, const Options *options, Report *report)
{
    Scene *scene = scene_create();
    const bool written = (scene || report_out_of_memory(report, NOWHERE)) &&
                         scene_load(scene, path, &options->load, report) &&
                         spares_sources(scene, options->output, report) &&
                         obj_write(scene->meshes.items[0], options->output, report);
    scene_release(scene);
    return written;
}

bool output_render(const char *path, const Options *options, const Shipped *shipped, Report *report)
{
    if (options_write_obj(options)) {
        return write_obj(path, options, report);
    }
    Start start;
    const bool done = start_showing(&start, path, false, options, shipped, report) &&
                      output_render_page(&start.page, options);
    start_release(&start);
    return done;
}

bool output_export(const char *path, const Options *options, const Shipped *shipped, Report *report)
{
    const School school = {&options->lesson, &options->viewer, shipped};
    Viewer viewer = {
        .options = &options->viewer, .scene = scene_create(), .settings = options->viewer.settings};
    const bool is_loaded = (viewer.scene || report_out_of_memory(report, NOWHERE)) &&
                           scene_load(viewer.scene, path, &options->load, report);
    Classroom *classroom = is_loaded ? classroom_open(school, path, options->lesson.number,
                                                      viewer.scene, &viewer.settings, report)
                                     : NULL;
    const Camera camera = classroom ? viewer_home_camera(&viewer) : (Camera){.distance = 0};
    const bool is_done = classroom && export_lesson(classroom, viewer.scene, &camera,
                                                    viewer.settings.pipeline != PIPELINE_FIXED,
                                                    options->export_folder, report);
    classroom_close(classroom);
    scene_release(viewer.scene);
    return is_done;
}
