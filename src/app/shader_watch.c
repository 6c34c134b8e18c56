#include "app/shader_watch.h"

bool shader_watch_poll(Watch *watch, Viewer *viewer)
{
    Renderer *renderer = viewer->renderer;
    for (size_t i = watch->files.count; i < EDITABLE_SHADER_FILES; i++) {
        sources_add(&watch->files, renderer->programs.paths[i].text);
    }
    if (!watch_look(watch)) {
        return false;
    }
    Report report = {0};
    viewer->message[0] = viewer->shader_error[0] = '\0';
    if (programs_reload(&renderer->programs, &report)) {
        renderer->plan.shaders = plan_for(&renderer->capabilities).shaders;
    } else {
        viewer_keep_shader_error(viewer, &report);
        report_flush(&report, stderr);
    }
    return true;
}
