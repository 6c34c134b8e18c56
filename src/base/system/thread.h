/* Work on other threads. */
#ifndef VITRINE_BASE_SYSTEM_THREAD_H
#define VITRINE_BASE_SYSTEM_THREAD_H

#include <stddef.h>

typedef struct Thread Thread;

/* How many can run at once; at least 1. */
size_t thread_core_count(void);

/* If the system refuses a thread, the work is done before this returns, and it returns NULL. */
Thread *thread_start(void (*work)(void *context), void *context);

/* Waits for the work to end and frees the thread. NULL is allowed. */
void thread_finish(Thread *thread);

/* Calls `work` once for each number below `count`, on all cores, and returns when all is done. */
void thread_share(void (*work)(void *context, size_t number), void *context, size_t count);

/* A long list is shared out in at most this many stretches, the same ones on every machine. */
enum { MOST_STRETCHES = 64 };

typedef struct Stretch {
    size_t number;
    size_t first, end;
} Stretch;

/* thread_share for a list of `count` items. A short one is one stretch. Returns how many it was. */
size_t thread_share_list(void (*work)(void *context, Stretch stretch), void *context, size_t count);

/* Lets threads do something one at a time, in the order of their numbers, from 0. */
typedef struct Turns Turns;

/* NULL when memory runs out. */
Turns *turns_create(void);
void turns_wait(Turns *turns, size_t number);
void turns_pass(Turns *turns);
void turns_release(Turns *turns);

#endif
