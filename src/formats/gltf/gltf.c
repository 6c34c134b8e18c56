#include "formats/gltf/gltf.h"

#include "base/core/binary.h"
#include "base/core/text.h"
#include "formats/assimp/assimp.h"

static bool is_binary(Bytes head)
{
    return head.size >= 8 && memcmp(head.data, "glTF", 4) == 0 &&
           binary_little_32(head.data + 4) < 256;
}

bool gltf_recognize(Bytes head)
{
    const Span text = span_trim((Span){head.data, head.data + head.size});
    return is_binary(head) ||
           (span_starts_with(text, "{") &&
            (strstr(text.start, "\"asset\"") || strstr(text.start, "\"accessors\"")));
}

#ifdef HAVE_CJSON

#include "formats/gltf/gltf_scene.h"

enum { HEADER_BYTES = 12, CHUNK_HEADER_BYTES = 8 };

static bool split_chunks(Bytes file, Gltf *gltf, Span *json)
{
    *json = (Span){NULL, NULL};
    for (size_t at = HEADER_BYTES;
         at <= file.size && file.size - at >= CHUNK_HEADER_BYTES && !gltf->binary.start;) {
        const size_t length = binary_little_32(file.data + at);
        const char *type = file.data + at + 4;
        const bool is_json = memcmp(type, "JSON", 4) == 0 && !json->start;
        const bool is_buffer = memcmp(type, "BIN", 4) == 0;
        at += CHUNK_HEADER_BYTES;
        if (length > file.size - at) {
            gltf->draft->is_cut_short = true;
            return !(is_json || is_buffer) && json->start
                       ? true
                       : gltf_error(gltf, gltf_root(gltf),
                                    "it is cut short: a chunk claims %zu bytes, and %zu are left",
                                    length, file.size - at);
        }
        if (is_json || is_buffer) {
            *(is_json ? json : &gltf->binary) = (Span){file.data + at, file.data + at + length};
        }
        at += length;
    }
    return json->start || gltf_error(gltf, gltf_root(gltf), "it has no JSON chunk");
}

/* Without one of these the shape is still right. The studio has its own lights, and Phong's formula
 * no terms for most finishes. */
static bool is_about_looks(const char *extension)
{
    static const char *const SUBJECTS[] = {"_materials_", "_texture_", "_lights_", "_packing_",
                                           "_technique",  "_xmp",      "VRM"};
    for (size_t i = 0; i < COUNT_OF(SUBJECTS); i++) {
        if (strstr(extension, SUBJECTS[i])) {
            return true;
        }
    }
    return false;
}

static bool check_extensions(const Gltf *gltf)
{
    static const char *const READ[] = {
        "KHR_texture_transform",      "KHR_mesh_quantization",
        "KHR_materials_unlit",        "KHR_materials_pbrSpecularGlossiness",
        "KHR_materials_transmission", "KHR_materials_emissive_strength",
        "KHR_node_visibility",        "EXT_texture_webp",
        "EXT_meshopt_compression",    "KHR_draco_mesh_compression",
        "EXT_mesh_gpu_instancing",    NULL};
    for (GltfItem each = gltf_first(gltf_member(gltf_root(gltf), "extensionsRequired")); each.json;
         each = gltf_next(each)) {
        const char *name = cJSON_IsString(each.json) ? each.json->valuestring : "";
        if (words_find(READ, span_of(name)) >= 0) {
            continue;
        }
        if (!is_about_looks(name)) {
            return gltf_error(gltf, gltf_root(gltf),
                              "it requires the extension %.160s, which Vitrine does not read",
                              name);
        }
        report_warning(gltf->draft->report, (Place){gltf->draft->path, 0},
                       "it is shown without the extension %.160s", name);
    }
    return true;
}

static bool is_first_version(const Gltf *gltf)
{
    return *gltf_text(gltf_member(gltf_root(gltf), "asset"), "version") == '1' ||
           cJSON_IsObject(gltf_member(gltf_root(gltf), "meshes").json);
}

static bool read_document(const Gltf *gltf)
{
    if (is_first_version(gltf)) {
        return assimp_read_named("glTF 1.0", gltf->draft, gltf->assets);
    }
    const char *version = gltf_text(gltf_member(gltf_root(gltf), "asset"), "version");
    if (*version && *version != '2') {
        return gltf_error(gltf, gltf_root(gltf), "it is glTF %.20s, and Vitrine reads 2.0",
                          version);
    }
    return check_extensions(gltf) && gltf_read_scene(gltf);
}

bool gltf_read(Bytes *file, Draft *draft, Assets *assets)
{
    Gltf gltf = {.draft = draft, .assets = assets};
    Span json;
    draft->up = (UpChoice){UP_Y, UP_BY_STANDARD};
    if (!is_binary(*file)) {
        if (!text_decode(file)) {
            return draft_out_of_memory(draft);
        }
        json = (Span){file->data, file->data + file->size};
    } else if (binary_little_32(file->data + 4) == 1) {
        return assimp_read_named("glTF 1.0", draft, assets);
    } else if (!split_chunks(*file, &gltf, &json)) {
        return false;
    }
    const bool is_read = gltf_parse(&gltf, json) && read_document(&gltf);
    gltf_release(&gltf);
    return is_read;
}

#else

bool gltf_read(Bytes *file, Draft *draft, Assets *assets)
{
    (void)file, (void)assets;
    return draft_cannot_read(draft, "this build lacks cJSON");
}

#endif
