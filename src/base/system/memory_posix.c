/* For madvise and sbrk. */
#define _DEFAULT_SOURCE /* NOLINT(bugprone-reserved-identifier) */

#include "base/system/memory.h"

#include <math.h>
#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

static double limit_on(int resource)
{
    struct rlimit limit;
    return getrlimit(resource, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY
               ? (double)limit.rlim_cur
               : INFINITY;
}

static double own_limit(void)
{
    return fmin(limit_on(RLIMIT_AS), limit_on(RLIMIT_DATA));
}

double memory_size(void)
{
    const double installed = (double)sysconf(_SC_PHYS_PAGES) * (double)sysconf(_SC_PAGESIZE);
    return fmin(fmin(installed > 0 ? installed : INFINITY, own_limit()), (double)(SIZE_MAX / 2));
}

#if defined(__GLIBC__) && defined(MADV_HUGEPAGE)
#include <malloc.h>

/* The first touch of each page can take as long as all the work that is then done in it. So all
 * threads share one heap, which keeps what is freed for the next step, and asks for large pages.
 * Until it is touched it takes only addresses. Arrays that outgrow it are mapped one by one. */
void memory_prepare(void)
{
    enum { HEAP_BYTES = 256 << 20, USUAL_PAD = 128 << 10, LARGE_PAGE = 2 << 20 };
    if (isfinite(own_limit()) || memory_size() < 4.0 * HEAP_BYTES) {
        return;
    }
    char *const start = sbrk(0);
    mallopt(M_ARENA_MAX, 1);
    mallopt(M_TRIM_THRESHOLD, 2 * HEAP_BYTES);
    mallopt(M_MMAP_THRESHOLD, 2 * LARGE_PAGE);
    mallopt(M_TOP_PAD, HEAP_BYTES);
    void *volatile grows_the_heap = malloc(LARGE_PAGE);
    free(grows_the_heap);
    mallopt(M_TOP_PAD, USUAL_PAD);
    if ((char *)sbrk(0) - start >= HEAP_BYTES) {
        madvise(start + (LARGE_PAGE - (uintptr_t)start % LARGE_PAGE), HEAP_BYTES, MADV_HUGEPAGE);
    }
}

void memory_trim(void)
{
    malloc_trim(0);
}

#else

void memory_prepare(void)
{
}

void memory_trim(void)
{
}

#endif
