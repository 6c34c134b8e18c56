#include "formats/gltf/meshopt_codec.h"

static const char MISSING[] = "EXT_meshopt_compression needs meshoptimizer; on Debian, install "
                              "libmeshoptimizer-dev and build again";

#ifdef MESHOPT_LIBRARY

#include "base/core/array.h"
#include "base/system/library.h"

#include <meshoptimizer.h>

enum { ATTRIBUTES, TRIANGLES, INDICES, MODES };
enum { NONE, OCTAHEDRAL, QUATERNION, EXPONENTIAL, FILTERS };

typedef struct Codec {
    int (*decoders[MODES])(void *, size_t, size_t, const unsigned char *, size_t);
    void (*filters[FILTERS])(void *, size_t, size_t);
} Codec;

static bool bind(Codec *codec)
{
    const LibraryFunction functions[] = {
        LIBRARY_FUNCTION(codec->decoders[ATTRIBUTES], meshopt_decodeVertexBuffer),
        LIBRARY_FUNCTION(codec->decoders[TRIANGLES], meshopt_decodeIndexBuffer),
        LIBRARY_FUNCTION(codec->decoders[INDICES], meshopt_decodeIndexSequence),
        LIBRARY_FUNCTION(codec->filters[OCTAHEDRAL], meshopt_decodeFilterOct),
        LIBRARY_FUNCTION(codec->filters[QUATERNION], meshopt_decodeFilterQuat),
        LIBRARY_FUNCTION(codec->filters[EXPONENTIAL], meshopt_decodeFilterExp)};
    return library_bind(MESHOPT_LIBRARY, functions, COUNT_OF(functions));
}

bool meshopt_codec_is_present(void)
{
    Codec codec;
    return bind(&codec);
}

/* The library asserts these. */
static bool is_allowed(int mode, int filter, size_t count, size_t stride)
{
    if (mode != ATTRIBUTES) {
        return mode > 0 && filter == NONE && (stride == 2 || stride == 4) &&
               (mode == INDICES || count % 3 == 0);
    }
    return filter >= 0 && stride > 0 && stride <= 256 && stride % 4 == 0 &&
           (filter != OCTAHEDRAL || stride <= 8) && (filter != QUATERNION || stride == 8);
}

bool meshopt_unpack(const MeshoptStream *stream, char *into, const char **why)
{
    static const char *const MODE_NAMES[] = {"ATTRIBUTES", "TRIANGLES", "INDICES", NULL};
    static const char *const FILTER_NAMES[] = {"NONE", "OCTAHEDRAL", "QUATERNION", "EXPONENTIAL",
                                               NULL};
    const int mode = words_find(MODE_NAMES, span_of(stream->mode));
    const int filter = *stream->filter ? words_find(FILTER_NAMES, span_of(stream->filter)) : NONE;
    Codec codec;
    if (!bind(&codec)) {
        *why = MISSING;
        return false;
    }
    if (!is_allowed(mode, filter, stream->count, stream->stride)) {
        *why = "its mode, filter, count and stride do not go together";
        return false;
    }
    if (codec.decoders[mode](into, stream->count, stream->stride,
                             (const unsigned char *)stream->packed.start,
                             span_length(stream->packed)) != 0) {
        *why = "its compressed data is damaged, or newer than this meshoptimizer";
        return false;
    }
    if (filter != NONE) {
        codec.filters[filter](into, stream->count, stream->stride);
    }
    return true;
}

#else

bool meshopt_codec_is_present(void)
{
    return false;
}

bool meshopt_unpack(const MeshoptStream *stream, char *into, const char **why)
{
    (void)stream, (void)into;
    *why = MISSING;
    return false;
}

#endif
