#include "model/image/resizer.h"

#include <stddef.h>

#if defined(STB_INSIDE) || defined(HAVE_STB_RESIZE2)
#define STB_IMAGE_RESIZE_IMPLEMENTATION
#endif

#ifdef HAVE_STB_RESIZE2
#include <stb_image_resize2.h>
#else
#include <stb_image_resize.h>
#endif

/* The triangle's weights add up to 1 only in enlarging, or in shrinking by a whole factor.
 * Elsewhere the first edition can fail an assertion; the box's always do. */
static stbir_filter filter_for(int from, int to)
{
    return to > from || from % to == 0 ? STBIR_FILTER_TRIANGLE : STBIR_FILTER_BOX;
}

bool resize_pixels(const uint8_t *from, int from_width, int from_height, uint8_t *to, int width,
                   int height)
{
#ifdef HAVE_STB_RESIZE2
    return stbir_resize(from, from_width, from_height, 0, to, width, height, 0, STBIR_4CHANNEL,
                        STBIR_TYPE_UINT8, STBIR_EDGE_WRAP, filter_for(from_width, width)) != NULL;
#else
    return stbir_resize(from, from_width, from_height, 0, to, width, height, 0, STBIR_TYPE_UINT8, 4,
                        STBIR_ALPHA_CHANNEL_NONE, 0, STBIR_EDGE_WRAP, STBIR_EDGE_WRAP,
                        filter_for(from_width, width), filter_for(from_height, height),
                        STBIR_COLORSPACE_LINEAR, NULL);
#endif
}
