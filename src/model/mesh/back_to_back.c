#include "model/mesh/back_to_back.h"

#include <stdlib.h>

typedef struct Slot {
    uint64_t outline;
    uint32_t element; /* index + 1, or 0 in a free slot */
} Slot;

/* A sum, so that it is the same from any corner and in either direction. */
static uint64_t hash_outline(const Draft *draft, const Element *polygon)
{
    uint64_t sum = 0;
    for (size_t i = 0; i < polygon->corner_count; i++) {
        sum += precise_hash(
            draft->positions.items[draft->corners.items[polygon->first_corner + i].position]);
    }
    return sum;
}

bool back_to_back_mark(Draft *draft)
{
    /* With one material both sides look the same, whichever wins. */
    if (draft->materials.count < 2) {
        return true;
    }
    const size_t slot_count = array_power_of_two_above(draft->elements.count * 2);
    Slot *slots = array_allocate(slot_count, sizeof *slots);
    if (!slots) {
        return draft_out_of_memory(draft);
    }
    for (uint32_t i = 0; i < draft->elements.count; i++) {
        Element *polygon = &draft->elements.items[i];
        if (polygon->primitive != PRIMITIVE_TRIANGLES) {
            continue;
        }
        const uint64_t outline = hash_outline(draft, polygon);
        size_t at = (size_t)outline & (slot_count - 1);
        while (slots[at].element && slots[at].outline != outline) {
            at = (at + 1) & (slot_count - 1);
        }
        if (!slots[at].element) {
            slots[at] = (Slot){outline, i + 1};
            continue;
        }
        Element *twin = &draft->elements.items[slots[at].element - 1];
        if (precise_dot(draft_polygon_normal(draft, polygon), draft_polygon_normal(draft, twin)) <
            0) {
            polygon->is_one_sided = twin->is_one_sided = true;
        }
    }
    free(slots);
    return true;
}
