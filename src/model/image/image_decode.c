#include "model/image/image_decode.h"

#include "base/core/array.h"
#include "base/core/path.h"
#include "model/image/pnm_decoder.h"
#include "model/image/stb_decoder.h"
#include "model/image/tiff_decoder.h"
#include "model/image/webp_decoder.h"

typedef struct Signature {
    size_t at;
    const char *bytes;
    size_t size;
    const char *name;
    Image *(*decode)(Bytes file, const char **why); /* NULL if we can only name it */
} Signature;

#define AT(offset, bytes) offset, bytes, sizeof(bytes) - 1

static const Signature SIGNATURES[] = {
    {AT(0, "\x89PNG"), "PNG", stb_decode},
    {AT(0, "\xFF\xD8\xFF"), "JPEG", stb_decode},
    {AT(0, "BM"), "BMP", stb_decode},
    {AT(0, "GIF8"), "GIF", stb_decode},
    {AT(0, "8BPS"), "PSD", stb_decode},
    {AT(0, "#?R"), "HDR", stb_decode},
    {AT(8, "WEBP"), "WebP", webp_decode},
    {AT(0, "II*\0"), "TIFF", tiff_decode},
    {AT(0, "MM\0*"), "TIFF", tiff_decode},
    {AT(0, "II+\0"), "TIFF", tiff_decode},
    {AT(0, "MM\0+"), "TIFF", tiff_decode},
    {AT(0, "P1"), "PBM", pnm_decode},
    {AT(0, "P2"), "PGM", pnm_decode},
    {AT(0, "P3"), "PPM", pnm_decode},
    {AT(0, "P4"), "PBM", pnm_decode},
    {AT(0, "P5"), "PGM", pnm_decode},
    {AT(0, "P6"), "PPM", pnm_decode},
    {AT(0, "P7\n"), "PAM", NULL},
    {AT(0, "PF\n"), "PFM", NULL},
    {AT(0, "Pf\n"), "PFM", NULL},
    {AT(0, "v/1\x01"), "OpenEXR", NULL},
    {AT(0, "DDS "), "DDS", NULL},
    {AT(0, "\xABKTX"), "KTX", NULL},
    {AT(0, "sB\x13"), "Basis Universal", NULL},
    {AT(0, "\x13\xAB\xA1\x5C"), "ASTC", NULL},
    {AT(0, "PVR\x03"), "PVR", NULL},
    {AT(0, "VTF\0"), "VTF", NULL},
    {AT(4, "ftypavi"), "AVIF", NULL},
    {AT(4, "ftyphe"), "HEIF", NULL},
    {AT(4, "ftypm"), "HEIF or MP4", NULL},
    {AT(4, "jP  "), "JPEG 2000", NULL},
    {AT(0, "\xFF\x4F\xFF\x51"), "JPEG 2000", NULL},
    {AT(4, "JXL "), "JPEG XL", NULL},
    {AT(0, "\xFF\x0A"), "JPEG XL", NULL},
    {AT(0, "II\xBC"), "JPEG XR", NULL},
    {AT(0, "qoif"), "QOI", NULL},
    {AT(0, "gimp xcf"), "XCF", NULL},
    {AT(0, "\x01\xDA"), "SGI", NULL},
    {AT(0, "\x59\xA6\x6A\x95"), "Sun raster", NULL},
    {AT(0, "\x0A\x05\x01"), "PCX", NULL},
    {AT(0, "SDPX"), "DPX", NULL},
    {AT(0, "XPDS"), "DPX", NULL},
    {AT(0, "FOR4"), "Maya IFF", NULL},
    {AT(0, "FORM"), "IFF", NULL},
    {AT(0, "%PDF"), "PDF", NULL},
    {AT(0, "<svg"), "SVG", NULL},
};

static const Signature *signature_of(Bytes file)
{
    for (const Signature *s = SIGNATURES; s < SIGNATURES + COUNT_OF(SIGNATURES); s++) {
        if (file.size >= s->at + s->size && memcmp(file.data + s->at, s->bytes, s->size) == 0) {
            return s;
        }
    }
    return NULL;
}

Image *image_decode(Bytes file, const char *path, const char **why)
{
    const Signature *signature = signature_of(file);
    const Span extension = span_of(path_extension(path));
    if (signature && signature->decode) {
        return signature->decode(file, why);
    }
    if (signature) {
        return decoder_fail(NULL, decoder_phrase("%s is not supported", signature->name), why);
    }
    if (file.size == 0) {
        return decoder_fail(NULL, "the file is empty", why);
    }
    if (stb_recognizes_tga(file)) {
        return stb_decode(file, why);
    }
    if (span_is(extension, ".tga")) {
        return decoder_fail(NULL, "it is a damaged TGA file", why);
    }
    return decoder_fail(NULL,
                        span_is(extension, ".svg") ? "SVG is not supported"
                        : span_is(extension, ".ico")
                            ? "ICO is not supported"
                            : "it is not PNG, JPEG, WebP, TIFF, TGA, BMP, GIF, PSD, HDR or PNM",
                        why);
}
