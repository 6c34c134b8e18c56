/* Work on another thread. */
#ifndef VITRINE_BASE_THREAD_H
#define VITRINE_BASE_THREAD_H

typedef struct Thread Thread;

/* If the system refuses a thread, the work is done before this returns, and it returns NULL. */
Thread *thread_start(void (*work)(void *context), void *context);

/* Waits for the work to end and frees the thread. NULL is allowed. */
void thread_finish(Thread *thread);

#endif
