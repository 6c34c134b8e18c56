#include "system/thread.h"

#include <pthread.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdlib.h>
#include <unistd.h>

/* Some systems give a thread only 128 KiB unless it asks. */
enum { STACK_BYTES = 4 << 20 };

enum { MOST_HELPERS = 15, SHORTEST_STRETCH = 1 << 13 };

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

typedef struct Share {
    void (*work)(void *context, size_t number);
    void *context;
    size_t count;
    atomic_size_t next;
} Share;

static void take_shares(void *argument)
{
    Share *share = argument;
    for (size_t number = share->next++; number < share->count; number = share->next++) {
        share->work(share->context, number);
    }
}

void thread_share(void (*work)(void *context, size_t number), void *context, size_t count)
{
    Share share = {work, context, count, 0};
    Thread *helpers[MOST_HELPERS];
    const size_t cores = count > 1 ? thread_core_count() : 1;
    size_t started = 0;
    while (started < MOST_HELPERS && started + 1 < cores && started + 1 < count) {
        helpers[started++] = thread_start(take_shares, &share);
    }
    take_shares(&share);
    while (started > 0) {
        thread_finish(helpers[--started]);
    }
}

typedef struct List {
    void (*work)(void *context, Stretch stretch);
    void *context;
    size_t count, step;
} List;

static void work_on_stretch(void *argument, size_t number)
{
    const List *list = argument;
    const size_t end = (number + 1) * list->step;
    list->work(list->context,
               (Stretch){number, number * list->step, end < list->count ? end : list->count});
}

size_t thread_share_list(void (*work)(void *context, Stretch stretch), void *context, size_t count)
{
    List list = {work, context, count, count / MOST_STRETCHES + SHORTEST_STRETCH};
    const size_t stretches = (count + list.step - 1) / list.step;
    thread_share(work_on_stretch, &list, stretches);
    return stretches;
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
