#include "base/system/thread.h"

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

struct Turns {
    pthread_mutex_t lock;
    pthread_cond_t passed;
    size_t current;
};

Turns *turns_create(void)
{
    Turns *turns = calloc(1, sizeof *turns);
    if (turns && pthread_mutex_init(&turns->lock, NULL) == 0) {
        if (pthread_cond_init(&turns->passed, NULL) == 0) {
            return turns;
        }
        pthread_mutex_destroy(&turns->lock);
    }
    free(turns);
    return NULL;
}

void turns_wait(Turns *turns, size_t number)
{
    pthread_mutex_lock(&turns->lock);
    while (turns->current != number) {
        pthread_cond_wait(&turns->passed, &turns->lock);
    }
    pthread_mutex_unlock(&turns->lock);
}

void turns_pass(Turns *turns)
{
    pthread_mutex_lock(&turns->lock);
    turns->current++;
    pthread_mutex_unlock(&turns->lock);
    pthread_cond_broadcast(&turns->passed);
}

void turns_release(Turns *turns)
{
    if (turns) {
        pthread_cond_destroy(&turns->passed);
        pthread_mutex_destroy(&turns->lock);
        free(turns);
    }
}
