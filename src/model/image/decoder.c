#include "model/image/decoder.h"

#include "base/core/limits.h"

#include <stdarg.h>

const char *decoder_phrase(const char *format, ...)
{
    static _Thread_local char phrase[192];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(phrase, sizeof phrase, format, arguments);
    va_end(arguments);
    return phrase;
}

bool decoder_allows(int64_t width, int64_t height, const char **why)
{
    if (width <= 0 || height <= 0) {
        *why = "it is damaged: it has no width or height";
        return false;
    }
    if (width > LIMIT_IMAGE_SIDE || height > LIMIT_IMAGE_SIDE ||
        width * height > LIMIT_IMAGE_PIXELS) {
        *why = decoder_phrase("%lldx%lld is past the limit of %d pixels a side and %d in all",
                              (long long)width, (long long)height, LIMIT_IMAGE_SIDE,
                              LIMIT_IMAGE_PIXELS);
        return false;
    }
    return true;
}

Image *decoder_create_image(int64_t width, int64_t height, const char **why)
{
    *why = "out of memory";
    return decoder_allows(width, height, why) ? image_create((int)width, (int)height) : NULL;
}

Image *decoder_fail(Image *image, const char *phrase, const char **why)
{
    image_release(image);
    *why = phrase;
    return NULL;
}
