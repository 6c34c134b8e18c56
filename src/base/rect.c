#include "base/rect.h"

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
