/* For madvise. */
#define _DEFAULT_SOURCE /* NOLINT(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */

#include "base/memory.h"

#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

#ifdef __GLIBC__
#include <malloc.h>
#endif

enum { LARGE_PAGE = 2 << 20, ROOM_FOR_HEADER = 64 };

void *memory_resize(void *block, size_t size)
{
#ifdef MADV_HUGEPAGE
    if (size >= LARGE_PAGE && size <= SIZE_MAX / 2) {
        /* Linux aligns a mapping of whole large pages, and malloc puts its header in it too. */
        const size_t mapped = (size + ROOM_FOR_HEADER + LARGE_PAGE - 1) / LARGE_PAGE * LARGE_PAGE;
        char *resized = realloc(block, mapped - ROOM_FOR_HEADER);
        if (resized) {
            const size_t into_page = (uintptr_t)resized % (size_t)sysconf(_SC_PAGESIZE);
            madvise(resized - into_page, into_page + mapped - ROOM_FOR_HEADER, MADV_HUGEPAGE);
        }
        return resized;
    }
#endif
    return realloc(block, size);
}

void memory_hurry_to_the_end(void)
{
#if defined(__GLIBC__) && defined(MADV_HUGEPAGE)
    enum { HEAP_STEP = 256 << 20, LARGEST_IN_HEAP = 32 << 20 };
    malloc_trim(0);
    mallopt(M_TOP_PAD, HEAP_STEP);
    mallopt(M_MMAP_THRESHOLD, LARGEST_IN_HEAP);
    char *const old_end = sbrk(0);
    void *volatile grows_the_heap = malloc(LARGEST_IN_HEAP / 2);
    char *const new_end = sbrk(0);
    if (new_end > old_end) {
        madvise(old_end, (size_t)(new_end - old_end), MADV_HUGEPAGE);
    }
    free(grows_the_heap);
#endif
}
