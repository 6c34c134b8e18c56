#include "app/picture.h"

#include "base/file.h"
#include "render/gl.h"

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

enum { MOST_SCREENSHOTS = 99999, PNG_FILTER_UP = 2 };

typedef struct Destination {
    const char *path;
    bool (*write)(const char *path, const void *data, size_t size, const char **why);
    bool written;
    const char *why;
} Destination;

bool picture_allocate(Picture *picture, int width, int height, int channels, Report *report)
{
    *picture = (Picture){.width = width, .height = height, .channels = channels};
    picture->pixels = malloc(picture_size(picture));
    return picture->pixels || report_out_of_memory(report, NOWHERE);
}

void picture_read_back_buffer(Picture *picture)
{
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
    glReadPixels(0, 0, picture->width, picture->height, GL_RGB, GL_UNSIGNED_BYTE, picture->pixels);
}

/* stb hands over the whole file in one call. */
static void on_encoded(void *context, void *data, int size)
{
    Destination *destination = context;
    destination->written =
        destination->write(destination->path, data, (size_t)size, &destination->why);
}

static bool encode(const Picture *picture, Destination destination, Report *report)
{
    destination.why = "out of memory";
    /* Trying all five filters on every row would take longer than drawing most pictures. */
    stbi_write_force_png_filter = PNG_FILTER_UP;
    stbi_flip_vertically_on_write(1);
    stbi_write_png_to_func(on_encoded, &destination, picture->width, picture->height,
                           picture->channels, picture->pixels, 0);
    return destination.written ||
           report_error(report, (Place){destination.path, 0}, "cannot write: %s", destination.why);
}

bool picture_write(const Picture *picture, const char *path, Report *report)
{
    return encode(picture, (Destination){.path = path, .write = file_replace}, report);
}

bool picture_write_new(const Picture *picture, Path *path, Report *report)
{
    for (int number = 1; number <= MOST_SCREENSHOTS; number++) {
        snprintf(path->text, sizeof path->text, "vitrine-%03d.png", number);
        if (file_stamp(path->text).kind == FILE_MISSING) {
            break;
        }
    }
    return encode(picture, (Destination){.path = path->text, .write = file_create}, report);
}
