#include "app/output.h"

#include "app/headless.h"
#include "app/photograph.h"
#include "app/probing.h"
#include "base/memory.h"
#include "base/thread.h"
#include "model/obj_writer.h"

#include <stdlib.h>

static bool spares_sources(const Scene *scene, const char *path, Report *report)
{
    return !sources_include(&scene->assets.sources, path) ||
           report_error(report, (Place){path, 0}, "will not write over a file that the model uses");
}

/* A tour or a turntable goes round once in all the frames; a tour sets the animation's pace too. */
static Camera frame_camera(const Scene *scene, const Options *options, int frame, Moment *moment)
{
    Rig rig = options->rig;
    if (rig == RIG_UNCHOSEN) {
        rig = scene->is_animated ? RIG_STILL : RIG_TURNTABLE;
    }
    const double share = options->frames > 0 ? (double)frame / options->frames : 0;
    *moment = options->moment;
    moment->seconds +=
        rig == RIG_TOUR ? share * scene_tour_seconds(scene) : frame / options->frames_per_second;
    Camera camera = options_camera(options, scene);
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

static bool render_frames(Viewer *viewer)
{
    const Options *options = viewer->options;
    Report *report = viewer->report;
    bool done = true;
    for (int frame = 0; done && frame < int_max(options->frames, 1); frame++) {
        viewer->camera = frame_camera(viewer->scene, options, frame, &viewer->playback.moment);
        done = frame == 0 || !viewer->scene->is_animated || viewer_pose(viewer, report);
        viewer_take_readings(viewer);
        if (viewer->is_probing) {
            probing_print(&viewer->reading, options->json, stdout);
        }
        if (done && options->output) {
            const Path path = frame_path(options, frame);
            Picture picture = {0};
            done = spares_sources(viewer->scene, path.text, report) &&
                   (options->no_background ? photograph_cut_out
                                           : photograph)(viewer, options->samples, &picture) &&
                   picture_write(&picture, path.text, report);
            free(picture.pixels);
        }
    }
    return done && !report_failed(report);
}

/* Takes over the scene. */
static bool render_scene(Scene *scene, const Headless *headless, const Options *options,
                         const Shipped *shipped, Report *report)
{
    Viewer viewer = {0};
    bool done = viewer_start(&viewer, options, NULL, shipped, report);
    if (done) {
        viewer_use_buffer(&viewer, headless->width, headless->height);
        viewer.is_probing = options->probes;
        viewer.probe_point = options->probe_point;
        done =
            viewer_show(&viewer, scene, options->lesson, false, report) && render_frames(&viewer);
    } else {
        scene_release(scene);
    }
    viewer_release(&viewer);
    return done;
}

typedef struct Load {
    const Options *options;
    const char *path;
    Report *report;
    Scene *scene;
    bool done;
} Load;

static void load_scene(void *context)
{
    Load *load = context;
    load->scene = scene_create();
    load->done = (load->scene || report_out_of_memory(load->report, NOWHERE)) &&
                 options_load_to_draw(load->options, load->path, load->scene, load->report);
}

bool output_render(const char *path, const Options *options, const Shipped *shipped, Report *report)
{
    Load load = {.options = options, .path = path, .report = report};
    if (options_write_obj(options)) {
        load_scene(&load);
        const bool written = load.done && spares_sources(load.scene, options->output, report) &&
                             obj_write(load.scene->meshes.items[0], options->output, report);
        scene_release(load.scene);
        return written;
    }

    /* The driver starts while the file is read. */
    Thread *loading = thread_start(load_scene, &load);
    Report opening = {0};
    Headless headless;
    const bool is_open = headless_open(&headless, options, &opening);
    thread_finish(loading);
    memory_hurry_to_the_end();

    if (load.done && !is_open) {
        memcpy(report->error, opening.error, sizeof report->error);
    }
    bool done = load.done && is_open;
    if (done) {
        done = render_scene(load.scene, &headless, options, shipped, report);
    } else {
        scene_release(load.scene);
    }
    if (is_open) {
        headless_close(&headless);
    }
    return done;
}
