#include "scene/loading/loader.h"

#include "base/system/system.h"

#include <stdlib.h>

static void load(void *context)
{
    Loader *loader = context;
    scene_load(loader->scene, loader->path.text, &loader->options, &loader->report);
    loader->is_finished = true;
}

Loader *loader_start(const Path *path, const LoadOptions *options)
{
    Loader *loader = calloc(1, sizeof *loader);
    Scene *scene = loader ? scene_create() : NULL;
    if (!scene) {
        free(loader);
        return NULL;
    }
    loader->path = *path;
    loader->options = *options;
    loader->options.hidden = (NameList){0};
    for (size_t i = 0; i < options->hidden.count; i++) {
        name_list_add(&loader->options.hidden, options->hidden.items[i]);
    }
    loader->scene = scene;
    loader->thread = thread_start(load, loader);
    return loader;
}

bool loader_wait(const Loader *loader, double seconds)
{
    const double deadline = system_seconds() + seconds;
    while (!loader->is_finished && system_seconds() < deadline) {
        system_sleep(0.001);
    }
    return loader->is_finished;
}

void loader_release(Loader *loader)
{
    if (loader) {
        loader->report.cancelled = true;
        thread_finish(loader->thread);
        scene_release(loader->scene);
        name_list_release(&loader->options.hidden);
        free(loader);
    }
}
