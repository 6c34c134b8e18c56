#include "model/image/webp_decoder.h"

#ifdef WEBP_LIBRARY

#include "base/core/array.h"
#include "base/system/library.h"

#include <webp/decode.h>

typedef struct Webp {
    VP8StatusCode (*get_features)(const uint8_t *, size_t, WebPBitstreamFeatures *, int);
    uint8_t *(*decode_into)(const uint8_t *, size_t, uint8_t *, size_t, int);
} Webp;

Image *webp_decode(Bytes file, const char **why)
{
    static const char DAMAGED[] = "it is a damaged WebP file";
    Webp webp;
    const LibraryFunction functions[] = {
        LIBRARY_FUNCTION(webp.get_features, WebPGetFeaturesInternal),
        LIBRARY_FUNCTION(webp.decode_into, WebPDecodeRGBAInto)};
    if (!library_bind(WEBP_LIBRARY, functions, COUNT_OF(functions))) {
        return decoder_fail(NULL, "WebP needs " WEBP_LIBRARY ", which is not installed", why);
    }

    const uint8_t *data = (const uint8_t *)file.data;
    WebPBitstreamFeatures features;
    if (webp.get_features(data, file.size, &features, WEBP_DECODER_ABI_VERSION) != VP8_STATUS_OK) {
        return decoder_fail(NULL, DAMAGED, why);
    }
    if (features.has_animation) {
        return decoder_fail(NULL, "animated WebP is not supported", why);
    }
    Image *image = decoder_create_image(features.width, features.height, why);
    if (!image) {
        return NULL;
    }
    if (!webp.decode_into(data, file.size, image->pixels, image_texel_count(image) * IMAGE_CHANNELS,
                          image->width * IMAGE_CHANNELS)) {
        return decoder_fail(image, DAMAGED, why);
    }
    image_flip(image);
    return image;
}

#else

Image *webp_decode(Bytes file, const char **why)
{
    (void)file;
    return decoder_fail(NULL, "WebP is not supported by this build, which lacks libwebp", why);
}

#endif
