/* Work on another thread. */
#ifndef VITRINE_BASE_THREAD_H
#define VITRINE_BASE_THREAD_H

#include <stddef.h>

typedef struct Thread Thread;

/* How many can run at once; at least 1. */
size_t thread_core_count(void);

/* If the system refuses a thread, the work is done before this returns, and it returns NULL. */
Thread *thread_start(void (*work)(void *context), void *context);

/* Waits for the work to end and frees the thread. NULL is allowed. */
void thread_finish(Thread *thread);

#endif
