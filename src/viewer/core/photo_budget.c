#include "viewer/core/photo_budget.h"

#include "base/core/rect.h"

static double bytes_of(const PhotoShare *share)
{
    return share->bytes[share->granted];
}

static bool has_surplus(const PhotoShare *share)
{
    return share->granted < share->needed;
}

/* Of two that are as large, the one that has yet to be decoded gives way. */
static bool gives_way_first(const PhotoShare *a, const PhotoShare *b)
{
    if (has_surplus(a) != has_surplus(b)) {
        return has_surplus(a);
    }
    return bytes_of(a) != bytes_of(b) ? bytes_of(a) > bytes_of(b) : a->held > b->held;
}

void photo_budget_share(PhotoShare *shares, size_t count, double bytes)
{
    for (PhotoShare *share = shares; share < shares + count; share++) {
        share->granted = int_min(share->held, share->needed);
        bytes -= bytes_of(share);
    }
    while (bytes < 0) {
        PhotoShare *first = NULL;
        for (PhotoShare *share = shares; share < shares + count; share++) {
            if (share->granted + 1 < PHOTO_SIZES && (!first || gives_way_first(share, first))) {
                first = share;
            }
        }
        if (!first) {
            return;
        }
        bytes += bytes_of(first);
        first->granted++;
        bytes -= bytes_of(first);
    }
}
