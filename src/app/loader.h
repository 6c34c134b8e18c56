/* Loads one file on another thread, so that the window goes on answering. */
#ifndef VITRINE_APP_LOADER_H
#define VITRINE_APP_LOADER_H

#include "base/thread.h"
#include "scene/scene_load.h"

typedef struct Loader {
    const char *path;
    UpAxis up;
    Thread *thread;
    atomic_bool is_finished;

    /* Until then the thread has these to itself, but for the report's atomic fields. */
    Report report;
    Scene *scene; /* whoever takes it sets this to NULL */
} Loader;

/* `path` must outlive the loader. NULL when memory runs out. */
Loader *loader_start(const char *path, UpAxis up);

/* Waits for at most that long. True if it has finished. */
bool loader_wait(const Loader *loader, double seconds);

/* Cancels it, and waits for it to notice. NULL is allowed. */
void loader_release(Loader *loader);

#endif
