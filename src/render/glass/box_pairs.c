/* The boxes are dealt into bands along y, and each band is swept along x. */
#include "render/glass/box_pairs.h"

#include "base/core/array.h"
#include "render/glass/depth_sort.h"

#include <stdlib.h>

typedef struct Entry {
    Box box;
    uint32_t index;
    uint32_t first_band, last_band;
} Entry;

typedef struct Bands {
    float start, per_unit;
    uint32_t count;
} Bands;

static uint32_t band_of(Bands bands, float y)
{
    return (uint32_t)fminf(fmaxf((y - bands.start) * bands.per_unit, 0), (float)(bands.count - 1));
}

/* Twice as tall as the average box, so that few boxes are in more than two. */
static Bands choose_bands(const Box *boxes, const Ranked *ranks, size_t count)
{
    Box all = box_empty();
    float heights = 0;
    for (size_t i = 0; i < count; i++) {
        all = box_union(all, boxes[ranks[i].item]);
        heights += box_size(boxes[ranks[i].item]).y;
    }
    const float span = box_size(all).y;
    const float wanted = fminf(span * (float)count / (2 * heights), sqrtf((float)count));
    const uint32_t bands = span > 0 && wanted > 1 ? (uint32_t)wanted : 1;
    return (Bands){all.low.y, span > 0 ? (float)bands / span : 0, bands};
}

static bool sweep(const Entry *entries, size_t count, uint32_t band, PairVisitor visit,
                  void *context, long *budget)
{
    for (size_t i = 0; i < count; i++) {
        const Entry *a = &entries[i];
        size_t j = i + 1;
        for (; j < count && entries[j].box.low.x <= a->box.high.x; j++) {
            const Entry *b = &entries[j];
            /* A pair that shares several bands counts in the first. */
            if (box_meets(a->box, b->box) && (a->first_band == band || b->first_band == band) &&
                !visit(context, a->index, b->index)) {
                return false;
            }
        }
        *budget -= (long)(j - i);
        if (*budget < 0) {
            return false;
        }
    }
    return true;
}

bool box_pairs_visit(const Box *boxes, size_t count, PairVisitor visit, void *context, long *budget)
{
    Ranked *ranks = array_allocate(2 * count, sizeof *ranks);
    Entry *entries = array_allocate(2 * count, sizeof *entries);
    bool going = ranks && entries;
    size_t used = 0;
    for (uint32_t i = 0; going && i < count; i++) {
        if (!box_is_empty(boxes[i])) {
            ranks[used++] = (Ranked){-boxes[i].low.x, i};
        }
    }
    if (going && used > 1) {
        depth_sort(ranks, ranks + count, used);
        const Bands bands = choose_bands(boxes, ranks, used);
        for (size_t i = 0; i < used; i++) {
            const Box box = boxes[ranks[i].item];
            entries[i] =
                (Entry){box, ranks[i].item, band_of(bands, box.low.y), band_of(bands, box.high.y)};
        }
        for (uint32_t band = 0; going && band < bands.count; band++) {
            size_t members = 0;
            for (size_t i = 0; i < used; i++) {
                if (entries[i].first_band <= band && band <= entries[i].last_band) {
                    entries[count + members++] = entries[i];
                }
            }
            going = sweep(entries + count, members, band, visit, context, budget);
        }
    }
    free(ranks);
    free(entries);
    return going;
}
