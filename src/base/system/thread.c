/* The part of thread.h that is the same on every system. */
#include "base/system/thread.h"

#include <stdatomic.h>

enum { MOST_HELPERS = 15, SHORTEST_STRETCH = 1 << 13 };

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
