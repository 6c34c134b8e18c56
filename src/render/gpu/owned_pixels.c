#include "render/gpu/owned_pixels.h"

#include "base/core/array.h"
#include "render/gpu/gl.h"

#include <stdlib.h>

/* Two colours, since a pixel that is not ours might hold either by chance. */
static void mark_lost(int width, int height, GLubyte *pixels, bool *lost)
{
    for (int bright = 0; bright < 2; bright++) {
        glClearColor((float)bright, 0, 0, 1);
        glClear(GL_COLOR_BUFFER_BIT);
        glPixelStorei(GL_PACK_ALIGNMENT, 1);
        glReadPixels(0, 0, width, height, GL_RED, GL_UNSIGNED_BYTE, pixels);
        for (size_t i = 0; i < (size_t)width * (size_t)height; i++) {
            lost[i] |= pixels[i] != bright * UINT8_MAX;
        }
    }
}

/* A column's rectangle grows by the row `run`, and narrows to it; after a gap it starts afresh. */
static Rect extended(Rect rect, Rect run)
{
    if (rect.height == 0 || rect.y + rect.height != run.y) {
        return run;
    }
    const int left = int_max(rect.x, run.x);
    const int right = int_min(rect.x + rect.width, run.x + run.width);
    return (Rect){left, rect.y, right - left, rect.height + 1};
}

/* Row by row: for each column, the tallest run of kept pixels that ends here, and how far to the
 * left and right a rectangle of that height can reach. */
static Rect largest_kept(int width, int height, const bool *lost, Rect *columns)
{
    Rect best = {0};
    for (int y = 0; y < height; y++, lost += width) {
        for (int start = 0, end = 0; start < width; start = end + 1) {
            for (end = start; end < width && !lost[end]; end++) {
            }
            for (int x = start; x < end; x++) {
                Rect *rect = &columns[x];
                *rect = extended(*rect, (Rect){start, y, end - start, 1});
                best = rect->width * rect->height > best.width * best.height ? *rect : best;
            }
        }
    }
    return best;
}

Rect owned_pixels_find(int width, int height)
{
    const size_t count = (size_t)width * (size_t)height;
    GLubyte *pixels = array_allocate(count, sizeof *pixels);
    bool *lost = array_allocate(count, sizeof *lost);
    Rect *columns = array_allocate((size_t)width, sizeof *columns);
    Rect owned = {0};
    if (pixels && lost && columns) {
        mark_lost(width, height, pixels, lost);
        owned = largest_kept(width, height, lost, columns);
    }
    free(pixels);
    free(lost);
    free(columns);
    return owned;
}
