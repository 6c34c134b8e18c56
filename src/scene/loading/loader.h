/* Loads one file on another thread, so that the window goes on answering. */
#ifndef VITRINE_SCENE_LOADING_LOADER_H
#define VITRINE_SCENE_LOADING_LOADER_H

#include "base/system/thread.h"
#include "scene/loading/scene_load.h"

typedef struct Loader {
    Path path;
    LoadOptions options; /* with its own copy of the hidden names */
    Thread *thread;
    atomic_bool is_finished;

    /* Until then the thread has these to itself, but for the report's atomic fields. */
    Report report;
    Scene *scene; /* whoever takes it sets this to NULL */
} Loader;

/* NULL when memory runs out. */
Loader *loader_start(const Path *path, const LoadOptions *options);

/* Waits for at most that long. True if it has finished. */
bool loader_wait(const Loader *loader, double seconds);

/* Cancels it, and waits for it to notice. NULL is allowed. */
void loader_release(Loader *loader);

#endif
