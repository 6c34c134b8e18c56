#include "base/system.h"

#include <stdlib.h>
#include <time.h>

double system_seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}

bool system_program_path(const char *invoked_as, Path *path)
{
    char *found = realpath("/proc/self/exe", NULL);
    if (!found) {
        found = realpath(invoked_as, NULL);
    }
    const bool known = found && path_join(path, span_of(""), span_of(found));
    free(found);
    return known;
}
