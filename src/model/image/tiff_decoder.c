#include "model/image/tiff_decoder.h"

#ifdef TIFF_LIBRARY

#include "base/core/array.h"
#include "base/core/binary.h"
#include "base/core/limits.h"
#include "base/system/library.h"

#include <tiffio.h>

#include <math.h>
#include <stdlib.h>

static const char DAMAGED[] = "it is a damaged TIFF file";

typedef struct Libtiff {
    TIFFErrorHandler (*set_error_handler)(TIFFErrorHandler);
    TIFFErrorHandler (*set_warning_handler)(TIFFErrorHandler);
    TIFF *(*open)(const char *, const char *, thandle_t, TIFFReadWriteProc, TIFFReadWriteProc,
                  TIFFSeekProc, TIFFCloseProc, TIFFSizeProc, TIFFMapFileProc, TIFFUnmapFileProc);
    void (*close)(TIFF *);
    int (*get)(TIFF *, uint32_t, ...);
    int (*set)(TIFF *, uint32_t, ...);
    int (*can_read_rgba)(TIFF *, char[1024]);
    int (*read_rgba)(TIFF *, uint32_t, uint32_t, uint32_t *, int, int);
    int (*is_tiled)(TIFF *);
    uint64_t (*tile_size)(TIFF *);
    uint64_t (*strip_size)(TIFF *);
    tmsize_t (*read_tile)(TIFF *, void *, uint32_t, uint32_t, uint32_t, uint16_t);
    int (*read_row)(TIFF *, void *, uint32_t, uint16_t);
} Libtiff;

static bool bind(Libtiff *lib)
{
    const LibraryFunction functions[] = {
        LIBRARY_FUNCTION(lib->set_error_handler, TIFFSetErrorHandler),
        LIBRARY_FUNCTION(lib->set_warning_handler, TIFFSetWarningHandler),
        LIBRARY_FUNCTION(lib->open, TIFFClientOpen),
        LIBRARY_FUNCTION(lib->close, TIFFClose),
        LIBRARY_FUNCTION(lib->get, TIFFGetFieldDefaulted),
        LIBRARY_FUNCTION(lib->set, TIFFSetField),
        LIBRARY_FUNCTION(lib->can_read_rgba, TIFFRGBAImageOK),
        LIBRARY_FUNCTION(lib->read_rgba, TIFFReadRGBAImageOriented),
        LIBRARY_FUNCTION(lib->is_tiled, TIFFIsTiled),
        LIBRARY_FUNCTION(lib->tile_size, TIFFTileSize64),
        LIBRARY_FUNCTION(lib->strip_size, TIFFStripSize64),
        LIBRARY_FUNCTION(lib->read_tile, TIFFReadTile),
        LIBRARY_FUNCTION(lib->read_row, TIFFReadScanline),
    };
    return library_bind(TIFF_LIBRARY, functions, COUNT_OF(functions));
}

/* libtiff sees a Cursor as its file. */
static tmsize_t stream_read(thandle_t handle, void *into, tmsize_t size)
{
    return (tmsize_t)cursor_read(handle, into, 1, (size_t)size);
}

static tmsize_t stream_write(thandle_t handle, void *from, tmsize_t size)
{
    (void)handle, (void)from, (void)size;
    return -1;
}

static toff_t stream_size(thandle_t handle)
{
    return ((const Cursor *)handle)->bytes.size;
}

static toff_t stream_seek(thandle_t handle, toff_t offset, int whence)
{
    Cursor *cursor = handle;
    return cursor_seek(cursor, (int64_t)offset, whence) ? cursor->at : (toff_t)-1;
}

static int stream_close(thandle_t handle)
{
    (void)handle;
    return 0;
}

typedef struct Layout {
    uint32_t width, height;
    uint16_t bits, samples, sample_format, photometric, planes, orientation;
    bool has_alpha, is_premultiplied;
} Layout;

static Layout layout_of(const Libtiff *lib, TIFF *tiff)
{
    Layout layout = {.photometric = PHOTOMETRIC_MINISBLACK};
    uint16_t extra_count = 0;
    uint16_t *extras = NULL;
    lib->get(tiff, TIFFTAG_IMAGEWIDTH, &layout.width);
    lib->get(tiff, TIFFTAG_IMAGELENGTH, &layout.height);
    lib->get(tiff, TIFFTAG_BITSPERSAMPLE, &layout.bits);
    lib->get(tiff, TIFFTAG_SAMPLESPERPIXEL, &layout.samples);
    lib->get(tiff, TIFFTAG_SAMPLEFORMAT, &layout.sample_format);
    lib->get(tiff, TIFFTAG_PHOTOMETRIC, &layout.photometric);
    lib->get(tiff, TIFFTAG_ORIENTATION, &layout.orientation);
    lib->get(tiff, TIFFTAG_PLANARCONFIG, &layout.planes);
    lib->get(tiff, TIFFTAG_EXTRASAMPLES, &extra_count, &extras);
    layout.has_alpha = extra_count > 0 && extras;
    layout.is_premultiplied = layout.has_alpha && extras[0] == EXTRASAMPLE_ASSOCALPHA;
    return layout;
}

/* libtiff turns nearly anything into RGBA, but multiplies the colours by alpha unless it is told
 * that they have been already. */
static bool read_converted(const Libtiff *lib, TIFF *tiff, Layout layout, Image *image)
{
    const uint16_t associated = EXTRASAMPLE_ASSOCALPHA;
    if (layout.has_alpha) {
        lib->set(tiff, TIFFTAG_EXTRASAMPLES, 1, &associated);
    }
    if (!lib->read_rgba(tiff, layout.width, layout.height, (void *)image->pixels,
                        ORIENTATION_BOTLEFT, 1)) {
        return false;
    }
    /* Red is each word's lowest byte, wherever this processor keeps that. */
    for (size_t i = 0; i < image_texel_count(image); i++) {
        uint8_t *texel = image->pixels + i * IMAGE_CHANNELS;
        uint32_t word = 0;
        memcpy(&word, texel, sizeof word);
        for (int c = 0; c < IMAGE_CHANNELS; c++) {
            texel[c] = (uint8_t)(word >> 8 * c);
        }
    }
    return true;
}

/* That conversion refuses real numbers, and loses the alpha of deep greys. */
static bool has_deep_samples(Layout layout)
{
    const bool is_plain = (layout.photometric == PHOTOMETRIC_RGB && layout.samples >= 3) ||
                          layout.photometric == PHOTOMETRIC_MINISBLACK;
    const bool is_number =
        layout.sample_format == SAMPLEFORMAT_IEEEFP || layout.sample_format == SAMPLEFORMAT_UINT;
    return is_plain && is_number && (layout.bits == 16 || layout.bits == 32) &&
           (layout.planes == PLANARCONFIG_CONTIG || layout.samples == 1);
}

/* From 0 to 1. libtiff has put its bytes in this processor's order. */
static float deep_sample(Layout layout, const char *at)
{
    uint16_t half = 0;
    uint32_t whole = 0;
    float real = 0;
    if (layout.bits == 32) {
        memcpy(&whole, at, sizeof whole);
        memcpy(&real, at, sizeof real);
        return layout.sample_format == SAMPLEFORMAT_IEEEFP ? real
                                                           : (float)whole / (float)UINT32_MAX;
    }
    memcpy(&half, at, sizeof half);
    return layout.sample_format == SAMPLEFORMAT_IEEEFP ? binary_half(half)
                                                       : (float)half / UINT16_MAX;
}

/* `block` has rows of `part.width` pixels, and may reach beyond the image. It counts from the top.
 */
static void place_block(Layout layout, const char *block, Rect part, Image *image)
{
    const size_t bytes = layout.bits / 8U;
    const size_t colors = layout.photometric == PHOTOMETRIC_RGB ? 3 : 1;
    const Rect shown = rect_intersection(part, (Rect){0, 0, image->width, image->height});
    for (int y = 0; y < shown.height; y++) {
        const char *pixel = block + (size_t)y * (size_t)part.width * layout.samples * bytes;
        uint8_t *texel = image_texel(image, part.x, image->height - 1 - part.y - y);
        for (int x = 0; x < shown.width; x++, pixel += layout.samples * bytes) {
            for (size_t c = 0; c < IMAGE_CHANNELS; c++) {
                const size_t sample = c == IMAGE_ALPHA ? colors : c % colors;
                const float value =
                    sample < layout.samples ? deep_sample(layout, pixel + sample * bytes) : 1;
                *texel++ = (uint8_t)(fminf(fmaxf(value, 0), 1) * UINT8_MAX + 0.5F);
            }
        }
    }
}

static bool read_deep(const Libtiff *lib, TIFF *tiff, Layout layout, Image *image)
{
    const bool is_tiled = lib->is_tiled(tiff);
    uint32_t width = layout.width;
    uint32_t height = 1;
    if (is_tiled) {
        lib->get(tiff, TIFFTAG_TILEWIDTH, &width);
        lib->get(tiff, TIFFTAG_TILELENGTH, &height);
    }
    const char *unused = "";
    char *block =
        decoder_allows(width, height, &unused)
            ? array_allocate((size_t)width * height, (size_t)layout.samples * layout.bits / 8)
            : NULL;
    bool going = block != NULL;
    for (uint32_t y = 0; going && y < layout.height; y += height) {
        for (uint32_t x = 0; going && x < layout.width; x += width) {
            going = is_tiled ? lib->read_tile(tiff, block, x, y, 0, 0) >= 0
                             : lib->read_row(tiff, block, y, 0) >= 0;
            place_block(layout, block, (Rect){(int)x, (int)y, (int)width, (int)height}, image);
        }
    }
    if (layout.orientation == ORIENTATION_BOTLEFT) {
        image_flip(image);
    }
    free(block);
    return going;
}

static void divide_by_alpha(Image *image)
{
    for (size_t i = 0; i < image_texel_count(image); i++) {
        uint8_t *texel = image->pixels + i * IMAGE_CHANNELS;
        for (int c = 0; c < 3 && texel[IMAGE_ALPHA] > 0; c++) {
            texel[c] = (uint8_t)int_min(texel[c] * UINT8_MAX / texel[IMAGE_ALPHA], UINT8_MAX);
        }
    }
}

static Image *read_image(const Libtiff *lib, TIFF *tiff, const char **why)
{
    enum { MOST_SAMPLES = 16 };
    const Layout layout = layout_of(lib, tiff);
    char unused[1024];
    /* libtiff says yes to these, and then fails. */
    const bool is_odd = (layout.photometric == PHOTOMETRIC_SEPARATED && layout.bits != 8) ||
                        (layout.photometric == PHOTOMETRIC_RGB && layout.bits < 8);
    if (!has_deep_samples(layout) && (is_odd || !lib->can_read_rgba(tiff, unused))) {
        return decoder_fail(
            NULL,
            decoder_phrase("this kind of TIFF (%u channels of %u bits) is not supported",
                           layout.samples, layout.bits),
            why);
    }
    /* libtiff would set aside whatever the header claims for one tile or strip. */
    if (layout.samples > MOST_SAMPLES ||
        (lib->is_tiled(tiff) ? lib->tile_size : lib->strip_size)(tiff) > LIMIT_IMAGE_BYTES) {
        return decoder_fail(NULL, "it is a TIFF file whose tiles or strips are too large", why);
    }
    Image *image = decoder_create_image(layout.width, layout.height, why);
    if (image &&
        !(has_deep_samples(layout) ? read_deep : read_converted)(lib, tiff, layout, image)) {
        return decoder_fail(image, DAMAGED, why);
    }
    if (image && layout.is_premultiplied) {
        divide_by_alpha(image);
    }
    return image;
}

Image *tiff_decode(Bytes file, const char **why)
{
    Libtiff lib;
    if (!bind(&lib)) {
        return decoder_fail(NULL, "TIFF needs " TIFF_LIBRARY ", which is not installed", why);
    }
    lib.set_error_handler(NULL);
    lib.set_warning_handler(NULL);
    Cursor stream = {.bytes = file};
    TIFF *tiff = lib.open("", "rm", &stream, stream_read, stream_write, stream_seek, stream_close,
                          stream_size, NULL, NULL);
    if (!tiff) {
        return decoder_fail(NULL, DAMAGED, why);
    }
    Image *image = read_image(&lib, tiff, why);
    lib.close(tiff);
    return image;
}

#else

Image *tiff_decode(Bytes file, const char **why)
{
    (void)file;
    return decoder_fail(NULL, "TIFF is not supported by this build, which lacks libtiff", why);
}

#endif
