/* A glTF file's JSON, and checked ways of reading it. What is absent gets a default. What is there
 * and wrong is an error in the draft's report, which names its place; a default is returned then
 * too, so callers need look at the report only before they go on to something large. */
#ifndef VITRINE_FORMATS_GLTF_GLTF_DOCUMENT_H
#define VITRINE_FORMATS_GLTF_GLTF_DOCUMENT_H

#include "model/assets/assets.h"
#include "model/mesh/draft.h"

#include <cjson/cJSON.h>

typedef enum GltfList {
    GLTF_ACCESSORS,
    GLTF_ANIMATIONS,
    GLTF_BUFFERS,
    GLTF_VIEWS,
    GLTF_IMAGES,
    GLTF_MATERIALS,
    GLTF_MESHES,
    GLTF_NODES,
    GLTF_SAMPLERS,
    GLTF_SCENES,
    GLTF_SKINS,
    GLTF_TEXTURES,
    GLTF_LISTS
} GltfList;

/* Some JSON, which may be NULL, and the entry of a list that it is in. */
typedef struct GltfItem {
    const cJSON *json;
    GltfList list;
    size_t index;
} GltfItem;

typedef struct Gltf {
    Draft *draft;
    Assets *assets;
    cJSON *root;
    ARRAY(const cJSON *) lists[GLTF_LISTS];
    Span binary;     /* a GLB file's own buffer; it starts at NULL if there is none */
    Bytes *buffers;  /* by index, once they have been read */
    Bytes *unpacked; /* by view, if it was compressed */
} Gltf;

/* `gltf` has its draft and assets, and is otherwise zeroed. It must be released either way. */
bool gltf_parse(Gltf *gltf, Span text);
void gltf_release(Gltf *gltf);

static inline bool gltf_is_sound(const Gltf *gltf)
{
    return !report_failed(gltf->draft->report);
}

/* Returns false. */
bool gltf_error(const Gltf *gltf, GltfItem item, const char *format, ...) PRINTF_LIKE(3, 4);

GltfItem gltf_entry(const Gltf *gltf, GltfList list, size_t index);
GltfItem gltf_root(const Gltf *gltf);
GltfItem gltf_member(GltfItem item, const char *key);
GltfItem gltf_extension(GltfItem item, const char *name);

/* For going through an array or an object. */
GltfItem gltf_first(GltfItem item);
GltfItem gltf_next(GltfItem item);

/* The entry of a list that this number stands for. */
GltfItem gltf_follow(const Gltf *gltf, GltfItem number, GltfList list);

static inline GltfItem gltf_link(const Gltf *gltf, GltfItem item, const char *key, GltfList list)
{
    return gltf_follow(gltf, gltf_member(item, key), list);
}

double gltf_number(const Gltf *gltf, GltfItem item, const char *key, double absent);
size_t gltf_size(const Gltf *gltf, GltfItem item, const char *key, size_t absent);
bool gltf_flag(GltfItem item, const char *key);

/* "" if it is absent, or no string. */
const char *gltf_text(GltfItem item, const char *key);

/* Leaves `values` as they are, and is false, if there is no such list. */
bool gltf_numbers(const Gltf *gltf, GltfItem item, const char *key, double *values, size_t count);

#endif
