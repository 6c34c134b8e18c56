#include "app/commands/start.h"

#include "base/system/system.h"
#include "base/system/thread.h"
#include "viewer/desktop/desktop.h"

typedef struct Load {
    const Options *options;
    const char *path;
    Report *report;
    Scene *scene;
    bool done;
    double seconds;
} Load;

static void load_scene(void *context)
{
    Load *load = context;
    const double began = system_seconds();
    load->scene = scene_create();
    load->done = (load->scene || report_out_of_memory(load->report, NOWHERE)) &&
                 scene_load(load->scene, load->path, &load->options->load, load->report);
    load->seconds = system_seconds() - began;
}

static bool open_context(Start *start, bool wants_window, const Options *options, Report *report)
{
    Report no_window = {0};
    start->has_window =
        wants_window && desktop_open_window("Vitrine", options->viewer.width,
                                            options->viewer.height, options->samples, &no_window);
    if (start->has_window) {
        desktop_wait_until_shown();
    }
    return start->has_window || headless_open(&start->headless, options, report);
}

bool start_showing(Start *start, const char *path, bool wants_window, const Options *options,
                   const Shipped *shipped, Report *report)
{
    *start = (Start){0};
    Load load = {.options = options, .path = path, .report = report};
    Thread *loading = thread_start(load_scene, &load);
    Report opening = {0};
    const bool is_open = open_context(start, wants_window, options, &opening);
    thread_finish(loading);
    start->read_seconds = load.seconds;
    if (load.done && !is_open) {
        memcpy(report->error, opening.error, sizeof report->error);
    }
    if (!load.done || !is_open ||
        !page_start(&start->page, &options->viewer, &options->lesson, shipped, report)) {
        scene_release(load.scene);
        return false;
    }
    const Renderer *renderer = start->page.viewer.renderer;
    if (options->viewer.program && renderer->plan.shaders && !renderer->pair.program) {
        scene_release(load.scene);
        return report_error(report, (Place){options->viewer.program, 0},
                            "the shaders do not build");
    }
    if (!start->has_window) {
        viewer_use_buffer(&start->page.viewer, start->headless.width, start->headless.height);
    }
    const double began = system_seconds();
    const bool is_shown =
        page_show(&start->page, load.scene, path, options->lesson.number, false, report);
    start->show_seconds = system_seconds() - began;
    return is_shown;
}

void start_release(Start *start)
{
    page_release(&start->page);
    headless_close(&start->headless);
}
