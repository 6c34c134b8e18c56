/* This program again, as a helper whose crash or hang cannot harm us. */
#ifndef VITRINE_BASE_SYSTEM_PROCESS_H
#define VITRINE_BASE_SYSTEM_PROCESS_H

#include "base/core/bytes.h"
#include "base/core/span.h"

#include <stdatomic.h>
#include <stdio.h>

typedef struct HelperJob {
    const char *option; /* its one argument */
    Span input;
    double seconds;
    const atomic_bool *cancelled;
} HelperJob;

/* Runs it to its end, and gives all that it wrote, for the caller to free. On failure `*why` says
 * what became of it: "crashed". */
bool process_run_helper(HelperJob job, Bytes *output, const char **why);

/* In the helper: a damaged file must not take all the machine's memory before it fails. */
void process_limit_memory(double bytes);

/* In the helper: reads its input, and returns the stream for its answer. What
 * libraries print goes nowhere. NULL on failure. */
FILE *process_become_helper(Bytes *input);

#endif
