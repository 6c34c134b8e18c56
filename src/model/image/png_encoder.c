#include "model/image/png_encoder.h"

#include "base/core/span.h"

#include <stdlib.h>

/* stb's own compressor takes a quarter of a small model's whole time, so where there is a faster
 * one, stb's writer is compiled here around that. */
#ifdef HAVE_LIBDEFLATE
#include <libdeflate.h>

static unsigned char *compress(const unsigned char *data, int size, int *packed_size, int quality)
{
    enum { LEVEL = 1 };
    (void)quality;
    struct libdeflate_compressor *compressor = libdeflate_alloc_compressor(LEVEL);
    const size_t room = libdeflate_zlib_compress_bound(compressor, (size_t)size);
    unsigned char *packed = compressor ? malloc(room) : NULL;
    if (packed) {
        *packed_size = (int)libdeflate_zlib_compress(compressor, data, (size_t)size, packed, room);
    }
    libdeflate_free_compressor(compressor);
    return packed;
}

#define STBIW_ZLIB_COMPRESS compress
#define STB_IMAGE_WRITE_STATIC
#define STB_IMAGE_WRITE_IMPLEMENTATION
#endif

#include <stb_image_write.h>

enum { PNG_FILTER_UP = 2 };

/* stb hands over the whole file in one call. */
static void on_encoded(void *context, void *data, int size)
{
    const char *start = data;
    *(Bytes *)context = (Bytes){span_copy((Span){start, start + size}), (size_t)size};
}

bool png_encode(const uint8_t *pixels, int width, int height, int channels, Bytes *file)
{
    *file = (Bytes){0};
    /* Trying all five filters on every row would take longer than drawing most pictures. */
    stbi_write_force_png_filter = PNG_FILTER_UP;
    stbi_flip_vertically_on_write(1);
    stbi_write_png_to_func(on_encoded, file, width, height, channels, pixels, 0);
    return file->data != NULL;
}
