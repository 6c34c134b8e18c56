#include "model/weld.h"

#include "base/array.h"

#include <stdlib.h>

uint32_t *weld(const Precise3 *positions, size_t count)
{
    const size_t mask = array_power_of_two_above(count + count / 2) - 1;
    uint32_t *slots = array_allocate(mask + 1, sizeof *slots); /* index + 1, or 0 if free */
    uint32_t *firsts = slots ? array_allocate(count, sizeof *firsts) : NULL;
    for (uint32_t i = 0; firsts && i < count; i++) {
        firsts[i] = i;
        if (isnan(positions[i].raw[0])) {
            continue;
        }
        size_t at = (size_t)precise_hash(positions[i]) & mask;
        while (slots[at] && !precise_equal(positions[i], positions[slots[at] - 1])) {
            at = (at + 1) & mask;
        }
        if (!slots[at]) {
            slots[at] = i + 1;
        }
        firsts[i] = slots[at] - 1;
    }
    free(slots);
    return firsts;
}
