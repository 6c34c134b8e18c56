#include "formats/assimp/helper_source.h"

#include "base/core/number.h"
#include "base/core/path.h"

#include <assimp/commonMetaData.h>

#include <string.h>

static const struct aiMetadataEntry *entry_of(const struct aiMetadata *metadata, const char *key)
{
    for (unsigned i = 0; metadata && i < metadata->mNumProperties; i++) {
        if (strcmp(metadata->mKeys[i].data, key) == 0 && metadata->mValues[i].mData) {
            return &metadata->mValues[i];
        }
    }
    return NULL;
}

double metadata_number(const struct aiMetadata *metadata, const char *key, double absent)
{
    const struct aiMetadataEntry *entry = entry_of(metadata, key);
    switch (entry ? entry->mType : AI_META_MAX) {
    case AI_BOOL:
        return *(const bool *)entry->mData;
    case AI_INT32:
        return *(const int32_t *)entry->mData;
    case AI_FLOAT:
        return *(const float *)entry->mData;
    default:
        return absent;
    }
}

static const char *exporter_of(const struct aiScene *scene)
{
    const struct aiMetadataEntry *entry = entry_of(scene->mMetaData, AI_METADATA_SOURCE_GENERATOR);
    return entry && entry->mType == AI_AISTRING ? ((const struct aiString *)entry->mData)->data
                                                : "";
}

/* It was put right in version 7.1. One that gives no version is old if it is Google's. */
static bool is_old_sketchup(const char *exporter)
{
    const char *name = strstr(exporter, "SketchUp");
    if (!name) {
        return strstr(exporter, "Google 3D Warehouse") != NULL;
    }
    const char *version = name + strcspn(name, "0123456789");
    int64_t major = 0;
    number_parse_integer((Span){version, version + strspn(version, "0123456789")}, &major);
    return *version ? major < 7 || strncmp(version, "7.0", 3) == 0 : name > exporter;
}

HelperSource helper_source_of(const Assimp *assimp, const struct aiScene *scene, const char *path,
                              bool states_opaque_mode)
{
    const char *exporter = exporter_of(scene);
    /* Illusoft's was for Blender 2.4, which knew nothing of linear light. */
    const bool is_illusoft = strstr(exporter, "Illusoft") != NULL;
    const bool is_blender = strstr(exporter, "Blender") != NULL;
    const bool may_invert =
        is_illusoft || is_old_sketchup(exporter) || strstr(exporter, "FBX COLLADA exporter");
    return (HelperSource){.assimp = assimp,
                          .scene = scene,
                          .has_linear_colors = is_blender && !is_illusoft,
                          .inverts_transparency = may_invert && !states_opaque_mode &&
                                                  span_is(span_of(path_extension(path)), ".dae"),
                          .inherits_hiding = !is_blender};
}
