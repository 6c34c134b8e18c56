#include "model/mesh/weld.h"

#include "base/core/array.h"

#include <stdlib.h>

uint32_t welder_first(Welder *welder, const Precise3 *positions, uint32_t index)
{
    const Precise3 position = positions[index];
    if (isnan(position.raw[0])) {
        return index;
    }
    uint32_t *const slots = welder->slots;
    size_t at = (size_t)precise_hash(position) & (welder->size - 1);
    while (slots[at] && !precise_equal(position, positions[slots[at] - 1])) {
        at = (at + 1) & (welder->size - 1);
    }
    if (!slots[at]) {
        slots[at] = index + 1;
        welder->used++;
    }
    return slots[at] - 1;
}

bool welder_reserve(Welder *welder, const Precise3 *positions, size_t more)
{
    const size_t needed = (welder->used + more) * 2;
    if (needed < welder->size) {
        return true;
    }
    Welder grown = {.size = array_power_of_two_above(needed)};
    grown.slots = array_allocate(grown.size, sizeof *grown.slots);
    if (!grown.slots) {
        return false;
    }
    for (size_t i = 0; i < welder->size; i++) {
        if (welder->slots[i]) {
            welder_first(&grown, positions, welder->slots[i] - 1);
        }
    }
    free(welder->slots);
    *welder = grown;
    return true;
}

uint32_t *weld(const Precise3 *positions, size_t count)
{
    Welder welder = {0};
    uint32_t *firsts =
        welder_reserve(&welder, positions, count) ? array_allocate(count, sizeof *firsts) : NULL;
    for (uint32_t i = 0; firsts && i < count; i++) {
        firsts[i] = welder_first(&welder, positions, i);
    }
    free(welder.slots);
    return firsts;
}
