#include "formats/gltf/gltf_draco.h"

#include "formats/common/errand.h"
#include "formats/gltf/draco_bridge.h"
#include "formats/gltf/draco_helper.h"
#include "formats/gltf/gltf_buffers.h"

#include <stdlib.h>

static const char EXTENSION[] = "KHR_draco_mesh_compression";

#ifdef HAVE_DRACO
static const bool IS_BUILT_IN = true;
#else
static const bool IS_BUILT_IN = false;
#endif

typedef ARRAY(char) Request;

static bool add_mesh(const Gltf *gltf, GltfItem primitive, Request *request, DracoMeshes *meshes)
{
    Span bytes;
    if (!gltf_view(gltf,
                   gltf_link(gltf, gltf_extension(primitive, EXTENSION), "bufferView", GLTF_VIEWS),
                   &bytes)) {
        return false;
    }
    const size_t size = span_length(bytes);
    const size_t heading_bytes = sizeof size;
    return (request->count + size <= LIMIT_MODEL_BYTES / 4 &&
            ARRAY_APPEND(request, (const char *)&size, heading_bytes) &&
            ARRAY_APPEND(request, bytes.start, size) &&
            ARRAY_PUSH(&meshes->list, (DracoMesh){.primitive = primitive})) ||
           draft_out_of_memory(gltf->draft);
}

/* One that has a plain copy of its positions too is read from that. */
static bool list_meshes(const Gltf *gltf, Request *request, DracoMeshes *meshes)
{
    for (size_t m = 0; m < gltf->lists[GLTF_MESHES].count; m++) {
        for (GltfItem each =
                 gltf_first(gltf_member(gltf_entry(gltf, GLTF_MESHES, m), "primitives"));
             each.json; each = gltf_next(each)) {
            const GltfItem positions =
                gltf_link(gltf, gltf_member(each, "attributes"), "POSITION", GLTF_ACCESSORS);
            if (gltf_extension(each, EXTENSION).json &&
                !gltf_member(positions, "bufferView").json &&
                !add_mesh(gltf, each, request, meshes)) {
                return false;
            }
        }
    }
    return gltf_is_sound(gltf);
}

static int compare_meshes(const void *left, const void *right)
{
    const uintptr_t a = (uintptr_t)((const DracoMesh *)left)->primitive.json;
    const uintptr_t b = (uintptr_t)((const DracoMesh *)right)->primitive.json;
    return (a > b) - (a < b);
}

static bool take_attribute(Span *rest, uint32_t *id, Span *values)
{
    return parcel_take_exactly(rest, id, sizeof *id) && parcel_take(rest, values);
}

static bool take_mesh(Span *rest, DracoMesh *mesh)
{
    uint32_t count = 0;
    bool going =
        parcel_take(rest, &mesh->indices) && parcel_take_exactly(rest, &count, sizeof count);
    mesh->attributes.start = rest->start;
    for (uint32_t i = 0; going && i < count; i++) {
        going = take_attribute(rest, &(uint32_t){0}, &(Span){0});
    }
    mesh->attributes.end = rest->start;
    return going;
}

static bool decode_listed(const Gltf *gltf, Span request, DracoMeshes *meshes)
{
    if (!IS_BUILT_IN) {
        return gltf_error(gltf, gltf_root(gltf),
                          "%s needs Draco, which this build lacks; on Debian, install libdraco-dev "
                          "and g++ and build again",
                          EXTENSION);
    }
    Span rest;
    const Errand errand = {DRACO_HELPER_OPTION, "glTF", "Draco's decoder", request,
                           10 * (double)span_length(request)};
    bool going = errand_run(errand, gltf->draft, &meshes->answer, &rest);
    for (DracoMesh *mesh = meshes->list.items;
         going && mesh < meshes->list.items + meshes->list.count; mesh++) {
        going = take_mesh(&rest, mesh) ||
                gltf_error(gltf, mesh->primitive, "its Draco data is damaged");
    }
    qsort(meshes->list.items, meshes->list.count, sizeof(DracoMesh), compare_meshes);
    return going;
}

bool draco_decode(const Gltf *gltf, DracoMeshes *meshes)
{
    Request request = {0};
    const bool is_decoded =
        list_meshes(gltf, &request, meshes) &&
        (meshes->list.count == 0 ||
         decode_listed(gltf, (Span){request.items, request.items + request.count}, meshes));
    free(request.items);
    return is_decoded;
}

const DracoMesh *draco_find(const DracoMeshes *meshes, GltfItem primitive)
{
    const DracoMesh wanted = {.primitive = primitive};
    return meshes->list.count > 0 ? bsearch(&wanted, meshes->list.items, meshes->list.count,
                                            sizeof wanted, compare_meshes)
                                  : NULL;
}

/* Draco may hold whole numbers without knowing that they stand for shares. */
static void normalize(const Gltf *gltf, GltfItem item, Accessor *accessor)
{
    static const float FULL[] = {INT8_MAX, UINT8_MAX, INT16_MAX, UINT16_MAX};
    const size_t type = gltf_size(gltf, item, "componentType", 0) - COMPONENT_BYTE;
    const size_t numbers = gltf_flag(item, "normalized") && type < COUNT_OF(FULL)
                               ? accessor->count * DRACO_COMPONENTS
                               : 0;
    bool is_whole = false;
    for (size_t i = 0; i < numbers && !is_whole; i++) {
        is_whole = fabsf(binary_little_float(accessor->data + i * sizeof(float))) > 1.5F;
    }
    float *shares = is_whole ? array_allocate(numbers, sizeof *shares) : NULL;
    for (size_t i = 0; shares && i < numbers; i++) {
        shares[i] = binary_little_float(accessor->data + i * sizeof(float)) / FULL[type];
    }
    accessor->own = (char *)shares;
    accessor->data = shares ? accessor->own : accessor->data;
}

bool draco_accessor(const Gltf *gltf, const DracoMesh *mesh, const char *name, Accessor *accessor)
{
    if (!name) {
        *accessor = (Accessor){mesh->indices.start,
                               span_length(mesh->indices) / 4,
                               4,
                               1,
                               COMPONENT_UNSIGNED_INT,
                               false,
                               NULL};
        return true;
    }
    const size_t wanted =
        gltf_size(gltf, gltf_member(gltf_extension(mesh->primitive, EXTENSION), "attributes"), name,
                  SIZE_MAX);
    const GltfItem item =
        gltf_link(gltf, gltf_member(mesh->primitive, "attributes"), name, GLTF_ACCESSORS);
    const size_t stride = DRACO_COMPONENTS * sizeof(float);
    uint32_t id = 0;
    for (Span rest = mesh->attributes, values; item.json && take_attribute(&rest, &id, &values);) {
        if (id == wanted) {
            *accessor = (Accessor){values.start,
                                   span_length(values) / stride,
                                   stride,
                                   size_min(accessor_components(item), DRACO_COMPONENTS),
                                   COMPONENT_FLOAT,
                                   false,
                                   NULL};
            normalize(gltf, item, accessor);
            return true;
        }
    }
    return false;
}

void draco_release(DracoMeshes *meshes)
{
    free(meshes->list.items);
    free(meshes->answer.data);
}
