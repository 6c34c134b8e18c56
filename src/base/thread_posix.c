#include "base/thread.h"

#include <pthread.h>
#include <stdbool.h>
#include <stdlib.h>
#include <unistd.h>

/* Some systems give a thread only 128 KiB unless it asks. */
enum { STACK_BYTES = 4 << 20 };

struct Thread {
    pthread_t handle;
    void (*work)(void *context);
    void *context;
};

size_t thread_core_count(void)
{
    const long count = sysconf(_SC_NPROCESSORS_ONLN);
    return count > 1 ? (size_t)count : 1;
}

static void *run(void *argument)
{
    const Thread *thread = argument;
    thread->work(thread->context);
    return NULL;
}

Thread *thread_start(void (*work)(void *context), void *context)
{
    Thread *thread = malloc(sizeof *thread);
    pthread_attr_t attributes;
    if (thread && pthread_attr_init(&attributes) == 0) {
        *thread = (Thread){.work = work, .context = context};
        pthread_attr_setstacksize(&attributes, STACK_BYTES);
        const bool started = pthread_create(&thread->handle, &attributes, run, thread) == 0;
        pthread_attr_destroy(&attributes);
        if (started) {
            return thread;
        }
    }
    free(thread);
    work(context);
    return NULL;
}

void thread_finish(Thread *thread)
{
    if (thread) {
        pthread_join(thread->handle, NULL);
        free(thread);
    }
}
