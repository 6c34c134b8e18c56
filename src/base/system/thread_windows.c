#include "base/system/thread.h"

#include <process.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdlib.h>
#include <windows.h>

enum { STACK_BYTES = 4 << 20 };

struct Thread {
    HANDLE handle;
    void (*work)(void *context);
    void *context;
};

size_t thread_core_count(void)
{
    SYSTEM_INFO system;
    GetSystemInfo(&system);
    return system.dwNumberOfProcessors;
}

static unsigned WINAPI run(void *argument)
{
    const Thread *thread = argument;
    thread->work(thread->context);
    return 0;
}

Thread *thread_start(void (*work)(void *context), void *context)
{
    Thread *thread = malloc(sizeof *thread);
    if (thread) {
        *thread = (Thread){.work = work, .context = context};
        /* NOLINTNEXTLINE(performance-no-int-to-ptr) */
        thread->handle = (HANDLE)_beginthreadex(NULL, STACK_BYTES, run, thread,
                                                STACK_SIZE_PARAM_IS_A_RESERVATION, NULL);
        if (thread->handle) {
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
        WaitForSingleObject(thread->handle, INFINITE);
        CloseHandle(thread->handle);
        free(thread);
    }
}

/* XP has no condition variables. Fewer threads wait than there are events, and their numbers are
 * consecutive, so each has an event to itself. */
enum { EVENT_COUNT = 32 };

struct Turns {
    HANDLE events[EVENT_COUNT];
    atomic_size_t current;
};

Turns *turns_create(void)
{
    Turns *turns = calloc(1, sizeof *turns);
    for (size_t i = 0; turns && i < EVENT_COUNT; i++) {
        turns->events[i] = CreateEventW(NULL, FALSE, FALSE, NULL);
        if (!turns->events[i]) {
            turns_release(turns);
            return NULL;
        }
    }
    return turns;
}

void turns_wait(Turns *turns, size_t number)
{
    while (turns->current != number) {
        WaitForSingleObject(turns->events[number % EVENT_COUNT], INFINITE);
    }
}

void turns_pass(Turns *turns)
{
    SetEvent(turns->events[++turns->current % EVENT_COUNT]);
}

void turns_release(Turns *turns)
{
    for (size_t i = 0; turns && i < EVENT_COUNT && turns->events[i]; i++) {
        CloseHandle(turns->events[i]);
    }
    free(turns);
}
