#include "app/output.h"

#include "app/headless.h"
#include "app/photograph.h"
#include "scene/scene_load.h"

#include <stdlib.h>

static bool render_picture(const Photographer *photographer, const Scene *scene,
                           const Options *options, Report *report)
{
    Pose pose = {0};
    Picture picture = {0};
    const Shot shot =
        shot_of(scene, options_camera(options, scene), options->width, options->height);
    const bool done = (pose_update(&pose, scene) || report_out_of_memory(report, NOWHERE)) &&
                      (options->no_background ? photograph_cut_out : photograph)(
                          photographer, &pose, &options->settings, shot, &picture, report) &&
                      picture_write(&picture, options->output, report);
    free(picture.pixels);
    pose_release(&pose);
    return done;
}

static bool render_scene(const Scene *scene, const Options *options, const Shipped *shipped,
                         Report *report)
{
    if (sources_include(&scene->assets.sources, options->output)) {
        return report_error(report, (Place){options->output, 0},
                            "will not write over a file that the model uses");
    }
    Headless headless;
    if (!headless_open(&headless, options->width, options->height, report)) {
        return false;
    }
    const Photographer photographer = {.renderer = shipped_create_renderer(shipped, report),
                                       .buffer_width = headless.width,
                                       .buffer_height = headless.height,
                                       .samples = options->samples};
    const bool done = photographer.renderer &&
                      renderer_load(photographer.renderer, scene, report) &&
                      render_picture(&photographer, scene, options, report);
    renderer_release(photographer.renderer);
    headless_close(&headless);
    return done;
}

bool output_render(const char *path, const Options *options, const Shipped *shipped, Report *report)
{
    Scene *scene = scene_create();
    const bool done = (scene || report_out_of_memory(report, NOWHERE)) &&
                      scene_load(scene, path, options->up, report) &&
                      render_scene(scene, options, shipped, report);
    scene_release(scene);
    return done;
}
