#include "app/info.h"
#include "app/output.h"
#include "app/shipped.h"
#include "app/window.h"
#include "scene/scene_load.h"

#include <stdlib.h>

static bool describe(const Scene *scene, const char *path, const Options *options, Report *report)
{
    Summary summary;
    const bool complete = summary_of(scene, &summary);
    if (complete) {
        (options->json ? info_print_json : info_print_text)(path, &summary, stdout);
    }
    free(summary.materials.items);
    return complete || report_out_of_memory(report, NOWHERE);
}

static bool run(const Options *options, const Shipped *shipped, Report *report)
{
    Path default_scene;
    if (options->files.count == 0 &&
        !shipped_path(shipped, "models/tea.xml", &default_scene, report)) {
        return false;
    }
    const char *path = options->files.count > 0 ? options->files.items[0] : default_scene.text;
    Scene *scene = scene_create();
    bool done = scene ? scene_load(scene, path, options->up, report)
                      : report_out_of_memory(report, NOWHERE);
    Path shaders;
    if (done && options->info) {
        done = describe(scene, path, options, report);
    } else if (!done || !shipped_path(shipped, "shaders_glsl120", &shaders, report)) {
        done = false;
    } else if (options->output) {
        done = output_render(scene, options, shaders.text, report);
    } else {
        return window_run(scene, path, options, shaders.text, report);
    }
    scene_release(scene);
    return done;
}

int main(int argc, char **argv)
{
    Report report = {0};
    Options options;
    int status = EXIT_DONE;
    if (!options_parse(argc, argv, &options, &report)) {
        status = EXIT_USAGE;
    } else if (options.help) {
        options_print_help(stdout);
    } else if (options.version) {
        puts("vitrine " VITRINE_VERSION);
    } else {
        const Shipped shipped = shipped_locate(argv[0]);
        status = run(&options, &shipped, &report) ? EXIT_DONE : EXIT_FAILED;
    }
    if (fflush(stdout) != 0 || ferror(stdout)) {
        report_error(&report, NOWHERE, "cannot write to standard output");
        status = EXIT_FAILED;
    }
    report_flush(&report, stderr);
    free(options.files.items);
    return status;
}
