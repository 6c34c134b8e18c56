#include "app/window/shader_watch.h"

static bool reload_pair(ShaderPair *pair, const Renderer *renderer, Report *report)
{
    const bool has_changed = renderer->plan.shaders && watch_look(&pair->watch);
    if (has_changed) {
        shader_pair_reload(pair, report);
    }
    return has_changed;
}

static bool reload_copy(Watch *watch, Renderer *renderer, Report *report)
{
    for (size_t i = watch->files.count; i < EDITABLE_SHADER_FILES; i++) {
        sources_add(&watch->files, renderer->programs.paths[i].text);
    }
    const bool can_build = plan_for(&renderer->capabilities).shaders;
    const bool has_changed = can_build && watch_look(watch);
    if (has_changed && programs_reload(&renderer->programs, report)) {
        renderer->plan.shaders = true;
    }
    return has_changed;
}

bool shader_watch_poll(Watch *watch, Page *page, Messages *messages)
{
    Renderer *renderer = page->viewer.renderer;
    Report report = {0};
    bool has_changed = page->viewer.options->shaders && reload_copy(watch, renderer, &report);
    has_changed |= reload_pair(&renderer->pair, renderer, &report);
    if (page->classroom && reload_pair(&page->classroom->pair, renderer, &report)) {
        page->classroom->trouble[0] = '\0';
        has_changed = true;
    }
    if (has_changed) {
        message_clear(&messages->remark);
        messages_tell_shader_error(messages, &report);
    }
    return has_changed;
}
