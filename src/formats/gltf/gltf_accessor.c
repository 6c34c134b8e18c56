#include "formats/gltf/gltf_accessor.h"

#include "formats/gltf/gltf_buffers.h"

#include <stdlib.h>

/* With no data behind it, a count costs its file nothing. */
enum { MOST_WITHOUT_DATA = 1 << 24 };

static size_t size_of(size_t type)
{
    static const size_t SIZES[] = {1, 1, 2, 2, 0, 4, 4};
    return type >= COMPONENT_BYTE && type <= COMPONENT_FLOAT ? SIZES[type - COMPONENT_BYTE] : 0;
}

size_t accessor_components(GltfItem item)
{
    static const char *const TYPES[] = {"SCALAR", "VEC2", "VEC3", "VEC4", "MAT4", NULL};
    static const size_t COMPONENTS[] = {0, 1, 2, 3, 4, 16};
    return COMPONENTS[words_find(TYPES, span_of(gltf_text(item, "type"))) + 1];
}

static bool take_type(const Gltf *gltf, GltfItem item, Accessor *accessor)
{
    const size_t type = gltf_size(gltf, item, "componentType", 0);
    accessor->type = (ComponentType)(size_of(type) > 0 ? type : COMPONENT_BYTE);
    return size_of(type) > 0 ||
           gltf_error(gltf, item, "its 'componentType' of %zu is not one of glTF's", type);
}

/* The accessor has its count, type and components. */
static bool take_data(const Gltf *gltf, GltfItem item, Accessor *accessor)
{
    const GltfItem view = gltf_link(gltf, item, "bufferView", GLTF_VIEWS);
    const size_t size = accessor->components * size_of(accessor->type);
    const size_t offset = gltf_size(gltf, item, "byteOffset", 0);
    const size_t stride = gltf_size(gltf, view, "byteStride", 0);
    Span bytes;
    if (!view.json) {
        gltf_error(gltf, item, "it has no 'bufferView'");
        return false;
    }
    if (!gltf_view(gltf, view, &bytes)) {
        return false;
    }
    accessor->data = bytes.start + size_min(offset, span_length(bytes));
    accessor->stride = stride > 0 ? stride : size;
    const double reach =
        (double)offset + ((double)accessor->count - 1) * (double)accessor->stride + (double)size;
    if (accessor->stride < size) {
        return gltf_error(gltf, item,
                          "its items are longer than the 'byteStride' of bufferViews[%zu]",
                          view.index);
    }
    if (offset > span_length(bytes) ||
        (accessor->count > 0 && reach > (double)span_length(bytes))) {
        return gltf_error(gltf, item, "its %zu items reach past the end of bufferViews[%zu]",
                          accessor->count, view.index);
    }

    return true;
}

static bool put_in_sparse_values(const Gltf *gltf, GltfItem sparse, Accessor *accessor)
{
    const size_t size = accessor->components * size_of(accessor->type);
    Accessor places = {.count = gltf_size(gltf, sparse, "count", 0), .components = 1};
    Accessor values = {
        .count = places.count, .components = accessor->components, .type = accessor->type};
    if (!take_type(gltf, gltf_member(sparse, "indices"), &places) ||
        !take_data(gltf, gltf_member(sparse, "indices"), &places) ||
        !take_data(gltf, gltf_member(sparse, "values"), &values)) {
        return false;
    }
    accessor->own = array_allocate(accessor->count, size);
    if (!accessor->own) {
        return draft_out_of_memory(gltf->draft);
    }
    for (size_t i = 0; i < accessor->count; i++) {
        memcpy(accessor->own + i * size, accessor->data + i * accessor->stride, size);
    }
    accessor->data = accessor->own;
    accessor->stride = size;
    for (size_t i = 0; i < places.count; i++) {
        const size_t place = accessor_index(&places, i, 0);
        if (place >= accessor->count) {
            return gltf_error(gltf, sparse, "a sparse value lies beyond its %zu items",
                              accessor->count);
        }
        memcpy(accessor->own + place * size, values.data + i * values.stride, size);
    }
    return true;
}

bool accessor_open(const Gltf *gltf, GltfItem item, size_t fewest, Accessor *accessor)
{
    static const char ZEROS[16 * sizeof(float)] = {0};
    *accessor = (Accessor){0};
    if (!item.json) {
        return gltf_is_sound(gltf);
    }
    *accessor = (Accessor){.data = ZEROS,
                           .count = gltf_size(gltf, item, "count", 0),
                           .components = accessor_components(item),
                           .is_normalized = gltf_flag(item, "normalized")};
    if (accessor->components < fewest) {
        return gltf_error(gltf, item, "its type '%.20s' does not suit its use",
                          gltf_text(item, "type"));
    }
    /* One with no items needs no data, so where it says that is does not matter. */
    const bool has_data = gltf_member(item, "bufferView").json && accessor->count > 0;
    if (!has_data && accessor->count > MOST_WITHOUT_DATA) {
        return gltf_error(gltf, item, "it claims %zu items, and has no data", accessor->count);
    }
    const GltfItem sparse = gltf_member(item, "sparse");
    return take_type(gltf, item, accessor) && (!has_data || take_data(gltf, item, accessor)) &&
           (!sparse.json || accessor->count == 0 || put_in_sparse_values(gltf, sparse, accessor)) &&
           gltf_is_sound(gltf);
}

void accessor_close(Accessor *accessor)
{
    free(accessor->own);
    *accessor = (Accessor){0};
}
