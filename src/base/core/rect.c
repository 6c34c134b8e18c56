#include "base/core/rect.h"

#include <stddef.h>

static int steps_to_cover(int length, int step)
{
    return (length + step - 1) / step;
}

int rect_tile_count(Rect whole, int width, int height)
{
    return steps_to_cover(whole.width, width) * steps_to_cover(whole.height, height);
}

Rect rect_tile(Rect whole, int width, int height, int index)
{
    const int columns = steps_to_cover(whole.width, width);
    const int x = index % columns * width;
    const int y = index / columns * height;
    return (Rect){whole.x + x, whole.y + y, int_min(width, whole.width - x),
                  int_min(height, whole.height - y)};
}

bool rect_equal(Rect a, Rect b)
{
    return a.x == b.x && a.y == b.y && a.width == b.width && a.height == b.height;
}

Rect rect_union(Rect a, Rect b)
{
    if (rect_is_empty(a) || rect_is_empty(b)) {
        return rect_is_empty(a) ? b : a;
    }
    const int x = int_min(a.x, b.x);
    const int y = int_min(a.y, b.y);
    return (Rect){x, y, int_max(a.x + a.width, b.x + b.width) - x,
                  int_max(a.y + a.height, b.y + b.height) - y};
}

Rect rect_intersection(Rect a, Rect b)
{
    const int x = int_max(a.x, b.x);
    const int y = int_max(a.y, b.y);
    return (Rect){x, y, int_max(int_min(a.x + a.width, b.x + b.width) - x, 0),
                  int_max(int_min(a.y + a.height, b.y + b.height) - y, 0)};
}

Rect rect_beside(Rect whole, Rect hole, int side)
{
    if (rect_is_empty(hole)) {
        return side == 0 ? whole : (Rect){0};
    }
    const int top = hole.y + hole.height;
    const int right = hole.x + hole.width;
    const Rect sides[RECT_SIDES] = {{whole.x, whole.y, whole.width, hole.y - whole.y},
                                    {whole.x, top, whole.width, whole.y + whole.height - top},
                                    {whole.x, hole.y, hole.x - whole.x, hole.height},
                                    {right, hole.y, whole.x + whole.width - right, hole.height}};
    return sides[side];
}

static double area_of(Rect rect)
{
    return (double)rect.width * rect.height;
}

/* It joins the one that grows least by it, if that wastes little or there is no more room. */
void rect_set_add(RectSet *set, Rect rect)
{
    Rect *best = NULL;
    double least_waste = 0;
    for (Rect *item = set->items; item < set->items + set->count; item++) {
        const double waste = area_of(rect_union(*item, rect)) - area_of(*item) - area_of(rect);
        if (!best || waste < least_waste) {
            best = item;
            least_waste = waste;
        }
    }
    if (best && (set->count == RECT_SET_SIZE || least_waste <= area_of(*best) + area_of(rect))) {
        *best = rect_union(*best, rect);
    } else if (!rect_is_empty(rect)) {
        set->items[set->count++] = rect;
    }
}
