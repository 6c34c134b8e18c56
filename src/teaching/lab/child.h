/* A line of shell, run in a process group of its own that ends when we do. */
#ifndef VITRINE_TEACHING_LAB_CHILD_H
#define VITRINE_TEACHING_LAB_CHILD_H

#include "teaching/lab/workshop.h"

/* Starts zeroed, which is none. */
typedef struct Child {
    int process;
    int lifeline; /* our end of a pipe: the child's guard sees it close */
} Child;

enum { FIRST_PASSED_DESCRIPTOR = 8, MOST_PASSED_DESCRIPTORS = 2 };

typedef struct ChildJob {
    const char *script;
    const char *const *arguments; /* its $1 and on, ending in NULL */
    const int *descriptors;       /* that it gets from FIRST_PASSED_DESCRIPTOR on */
    size_t descriptor_count;
    bool is_for_after; /* it runs only once we have stopped it or ended, to tidy up */
} ChildJob;

bool child_start(Child *child, const ChildJob *job);

/* Once its ending has come, it is stopped. */
Ending child_poll(Child *child);

/* Kills it and all that it has started. */
void child_stop(Child *child);

/* For one that is for after: lets it run, and waits. */
void child_finish(Child *child);

#endif
