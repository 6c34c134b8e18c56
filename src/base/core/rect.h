/* A rectangle of pixels, from the bottom left corner as in OpenGL. */
#ifndef VITRINE_BASE_CORE_RECT_H
#define VITRINE_BASE_CORE_RECT_H

#include <stdbool.h>

typedef struct Rect {
    int x, y, width, height;
} Rect;

static inline int int_min(int a, int b)
{
    return a < b ? a : b;
}

static inline int int_max(int a, int b)
{
    return a > b ? a : b;
}

static inline bool rect_is_empty(Rect rect)
{
    return rect.width <= 0 || rect.height <= 0;
}

bool rect_equal(Rect a, Rect b);
Rect rect_intersection(Rect a, Rect b);
Rect rect_union(Rect a, Rect b);

/* `whole` cut into tiles of at most `width` by `height`, row by row. */
int rect_tile_count(Rect whole, int width, int height);
Rect rect_tile(Rect whole, int width, int height, int index);

/* One of four rectangles, some perhaps empty, that together are `whole` less `hole`, which is
 * within it or empty. */
enum { RECT_SIDES = 4 };
Rect rect_beside(Rect whole, Rect hole, int side);

/* A few rectangles that cover all that has been added. Starts zeroed. */
enum { RECT_SET_SIZE = 4 };
typedef struct RectSet {
    Rect items[RECT_SET_SIZE];
    int count;
} RectSet;

void rect_set_add(RectSet *set, Rect rect);

#endif
