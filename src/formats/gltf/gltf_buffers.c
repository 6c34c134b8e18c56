#include "formats/gltf/gltf_buffers.h"

#include "base/core/base64.h"
#include "base/system/memory.h"
#include "formats/gltf/meshopt_codec.h"

#include <stdlib.h>

bool gltf_is_data_uri(const char *uri)
{
    return span_starts_with((Span){uri, uri + strnlen(uri, 5)}, "data:");
}

bool gltf_decode_data_uri(const char *uri, Bytes *bytes, const char **why)
{
    const Span whole = span_of(uri);
    const Span head = span_before(whole, ',');
    if (head.end == whole.end || !span_ends_with(head, "base64")) {
        *why = "its data is not base64";
        return false;
    }
    return base64_decode((Span){head.end + 1, whole.end}, bytes, why);
}

bool gltf_find_file(const Gltf *gltf, const char *uri, Path *found)
{
    Finder *finder = &gltf->assets->finder;
    Path decoded;
    return (path_join(&decoded, span_of(""), span_of(uri)) && path_decode_percents(decoded.text) &&
            finder_find(finder, gltf->draft->path, span_of(decoded.text), found)) ||
           finder_find(finder, gltf->draft->path, span_of(uri), found);
}

static bool read_buffer(const Gltf *gltf, GltfItem buffer, const char *uri, Bytes *bytes)
{
    const char *why = "";
    Path found;
    if (gltf_is_data_uri(uri)) {
        return gltf_decode_data_uri(uri, bytes, &why) || gltf_error(gltf, buffer, "%s", why);
    }
    if (!gltf_find_file(gltf, uri, &found)) {
        return gltf_error(gltf, buffer, "cannot find its file '%.160s'", uri);
    }
    return assets_read(gltf->assets, found.text, LIMIT_MODEL_BYTES, bytes, &why) ||
           gltf_error(gltf, buffer, "cannot read '%.160s': %s", found.text, why);
}

/* Of a view, or of its extension, which names a stretch of a buffer in the same way. */
static bool stretch_of(const Gltf *gltf, GltfItem view, Span *bytes)
{
    const GltfItem buffer = gltf_link(gltf, view, "buffer", GLTF_BUFFERS);
    if (!buffer.json) {
        return gltf_error(gltf, view, "it has no 'buffer'");
    }
    const char *uri = gltf_text(buffer, "uri");
    Bytes *own = &gltf->buffers[buffer.index];
    if (*uri ? !own->data && !read_buffer(gltf, buffer, uri, own) : !gltf->binary.start) {
        return gltf_error(gltf, buffer, "it has no 'uri', and the file has no binary chunk");
    }
    const Span whole = *uri ? (Span){own->data, own->data + own->size} : gltf->binary;
    const size_t offset = gltf_size(gltf, view, "byteOffset", 0);
    const size_t length = gltf_size(gltf, view, "byteLength", 0);
    if (offset > span_length(whole) || length > span_length(whole) - offset) {
        return gltf_error(gltf, view,
                          "it reaches past the end of buffers[%zu], which has %zu bytes",
                          buffer.index, span_length(whole));
    }
    *bytes = (Span){whole.start + offset, whole.start + offset + length};
    return gltf_is_sound(gltf);
}

static bool unpack(const Gltf *gltf, GltfItem packing, Bytes *unpacked)
{
    /* No codec of the library's packs tighter. */
    enum { BEST_RATIO = 1024 };
    MeshoptStream stream = {.mode = gltf_text(packing, "mode"),
                            .filter = gltf_text(packing, "filter"),
                            .count = gltf_size(gltf, packing, "count", 0),
                            .stride = gltf_size(gltf, packing, "byteStride", 0)};
    if (!stretch_of(gltf, packing, &stream.packed)) {
        return false;
    }
    const double size = (double)stream.count * (double)stream.stride;
    if (size > BEST_RATIO * (double)span_length(stream.packed) ||
        size > fmin(memory_size(), (double)LIMIT_MODEL_BYTES)) {
        return gltf_error(gltf, packing, "it claims to unpack to %.0f bytes, which is too many",
                          size);
    }
    const char *why = "out of memory";
    char *data = malloc((size_t)size + 1);
    if (!data || !meshopt_unpack(&stream, data, &why)) {
        free(data);
        return gltf_error(gltf, packing, "%s", why);
    }
    *unpacked = (Bytes){data, (size_t)size};
    return true;
}

bool gltf_view(const Gltf *gltf, GltfItem view, Span *bytes)
{
    if (!view.json) {
        return gltf_error(gltf, gltf_root(gltf), "a 'bufferView' is missing");
    }
    const GltfItem packing = gltf_extension(view, "EXT_meshopt_compression");
    const bool has_plain_copy = *gltf_text(gltf_link(gltf, view, "buffer", GLTF_BUFFERS), "uri");
    if (!packing.json || (has_plain_copy && !meshopt_codec_is_present())) {
        return stretch_of(gltf, view, bytes);
    }
    Bytes *unpacked = &gltf->unpacked[view.index];
    if (!unpacked->data && !unpack(gltf, packing, unpacked)) {
        return false;
    }
    *bytes = (Span){unpacked->data, unpacked->data + unpacked->size};
    return true;
}
