#include "base/system/memory.h"

#include "base/core/array.h"

#include <malloc.h>
#include <math.h>
#include <windows.h>

double memory_size(void)
{
    MEMORYSTATUSEX status = {.dwLength = sizeof status};
    return GlobalMemoryStatusEx(&status)
               ? fmin((double)status.ullTotalPhys, (double)status.ullTotalVirtual)
               : INFINITY;
}

/* Before Vista, the heap that serves many threads well has to be asked for. */
void memory_prepare(void)
{
    ULONG low_fragmentation = 2;
    HANDLE heaps[16];
    const DWORD count = GetProcessHeaps(COUNT_OF(heaps), heaps);
    for (DWORD i = 0; i < count && count <= COUNT_OF(heaps); i++) {
        HeapSetInformation(heaps[i], HeapCompatibilityInformation, &low_fragmentation,
                           sizeof low_fragmentation);
    }
}

void memory_trim(void)
{
    _heapmin();
}
