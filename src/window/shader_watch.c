#include "window/shader_watch.h"

bool shader_watch_poll(Watch *watch, Renderer *renderer, Messages *messages)
{
    for (size_t i = watch->files.count; i < EDITABLE_SHADER_FILES; i++) {
        sources_add(&watch->files, renderer->programs.paths[i].text);
    }
    if (!watch_look(watch)) {
        return false;
    }
    Report report = {0};
    message_clear(&messages->remark);
    message_clear(&messages->shader_error);
    if (programs_reload(&renderer->programs, &report)) {
        renderer->plan.shaders = plan_for(&renderer->capabilities).shaders;
    } else {
        messages_tell_shader_error(messages, &report);
    }
    return true;
}
