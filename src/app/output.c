#include "app/output.h"

#include "app/headless.h"
#include "app/photograph.h"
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

static bool render_frames(const Photographer *photographer, const Scene *scene,
                          const Options *options, Report *report)
{
    Pose pose = {0};
    bool done = true;
    for (int frame = 0; done && frame < int_max(options->frames, 1); frame++) {
        Moment moment;
        const Shot shot = shot_of(scene, frame_camera(scene, options, frame, &moment),
                                  options->width, options->height);
        const Path path = frame_path(options, frame);
        const bool is_posed = frame > 0 && !scene->is_animated;
        Picture picture = {0};
        done = spares_sources(scene, path.text, report) &&
               (is_posed || pose_update(&pose, scene, moment) ||
                report_out_of_memory(report, NOWHERE)) &&
               (options->no_background ? photograph_cut_out : photograph)(
                   photographer, &pose, &options->settings, shot, &picture, report) &&
               picture_write(&picture, path.text, report);
        free(picture.pixels);
    }
    pose_release(&pose);
    return done;
}

static bool render_scene(const Scene *scene, const Options *options, const Shipped *shipped,
                         Report *report)
{
    if (options_write_obj(options)) {
        return spares_sources(scene, options->output, report) &&
               obj_write(scene->meshes.items[0], options->output, report);
    }
    Headless headless;
    if (!headless_open(&headless, options, report)) {
        return false;
    }
    const Photographer photographer = {
        headless_create_renderer(&headless, shipped, options, report), options->samples};
    const bool done = photographer.renderer &&
                      renderer_load(photographer.renderer, scene, report) &&
                      render_frames(&photographer, scene, options, report);
    renderer_release(photographer.renderer);
    headless_close(&headless);
    return done;
}

bool output_render(const char *path, const Options *options, const Shipped *shipped, Report *report)
{
    Scene *scene = scene_create();
    const bool done = (scene || report_out_of_memory(report, NOWHERE)) &&
                      options_load(options, path, scene, report) &&
                      render_scene(scene, options, shipped, report);
    scene_release(scene);
    return done;
}
