#include "app/picture.h"

#include "base/file.h"
#include "render/gl.h"

#include <stb_image_write.h>

#include <stdlib.h>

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
