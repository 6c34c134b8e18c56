#include "model/optimize/duplicate_faces.h"

#include "base/system/thread.h"

#include <stdatomic.h>
#include <stdlib.h>

typedef struct Search {
    const Mesh *mesh;
    const MeshPart *part;
    _Atomic(uint32_t)
        *slots; /* the top of a centre's hash, or 0 if free; the rest chose the slot */
    size_t mask;
    atomic_bool has_found;
} Search;

static bool is_new(Search *search, uint64_t hash)
{
    const uint32_t mark = (uint32_t)(hash >> 32) | 1;
    for (size_t at = (size_t)hash & search->mask;; at = (at + 1) & search->mask) {
        uint32_t held = 0;
        if (atomic_compare_exchange_strong(&search->slots[at], &held, mark) || held == mark) {
            return held == 0;
        }
    }
}

/* In batches: the slots of a whole batch are on their way from memory at once, where each exchange
 * would otherwise wait for its own. */
static void search_stretch(void *context, Stretch stretch)
{
    enum { BATCH = 256 };
    Search *search = context;
    for (size_t t = stretch.first; t < stretch.end && !search->has_found;) {
        uint64_t hashes[BATCH];
        size_t count = 0;
        for (; t < stretch.end && count < BATCH; t++) {
            const size_t first = search->part->first_index + 3 * t;
            const Precise3 a = vec3_widen(mesh_corner(search->mesh, first)->position);
            const Precise3 b = vec3_widen(mesh_corner(search->mesh, first + 1)->position);
            const Precise3 c = vec3_widen(mesh_corner(search->mesh, first + 2)->position);
            hashes[count] = precise_hash(precise_add(precise_add(a, b), c));
            count += !precise_equal(a, b) && !precise_equal(b, c) && !precise_equal(c, a);
        }
        for (size_t i = 0; i < count; i++) {
            (void)atomic_load_explicit(&search->slots[hashes[i] & search->mask],
                                       memory_order_relaxed);
        }
        for (size_t i = 0; i < count; i++) {
            if (!is_new(search, hashes[i])) {
                search->has_found = true;
            }
        }
    }
}

bool mesh_has_duplicate_faces(const Mesh *mesh)
{
    const size_t slots = array_power_of_two_above(mesh->indices.count / 2);
    Search search = {
        .mesh = mesh, .slots = malloc(slots * sizeof *search.slots), .mask = slots - 1};
    if (!search.slots) {
        return true;
    }
    for (size_t i = 0; i < slots; i++) {
        atomic_init(&search.slots[i], 0);
    }
    for (size_t p = 0; p < mesh->parts.count; p++) {
        search.part = &mesh->parts.items[p];
        if (search.part->primitive == PRIMITIVE_TRIANGLES) {
            thread_share_list(search_stretch, &search, search.part->index_count / 3);
        }
    }
    free(search.slots);
    return search.has_found;
}
