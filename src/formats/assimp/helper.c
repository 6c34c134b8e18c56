#include "formats/assimp/helper.h"

#include <stdlib.h>

#ifdef ASSIMP_LIBRARY

#include "base/system/library.h"
#include "base/system/process.h"
#include "formats/assimp/helper_files.h"
#include "formats/assimp/helper_geometry.h"
#include "formats/assimp/helper_materials.h"

#include <assimp/config.h>
#include <assimp/postprocess.h>

static bool bind(Assimp *assimp)
{
    const LibraryFunction functions[] = {
        LIBRARY_FUNCTION(assimp->import_file, aiImportFileExWithProperties),

        LIBRARY_FUNCTION(assimp->create_properties, aiCreatePropertyStore),
        LIBRARY_FUNCTION(assimp->set_integer, aiSetImportPropertyInteger),
        LIBRARY_FUNCTION(assimp->error, aiGetErrorString),
        LIBRARY_FUNCTION(assimp->get_numbers, aiGetMaterialFloatArray),
        LIBRARY_FUNCTION(assimp->get_string, aiGetMaterialString)};
    return library_bind(ASSIMP_LIBRARY, functions, COUNT_OF(functions));
}

/* If all of a file was left out, the warning tells more than Assimp does. */
static const char *error_of(const Assimp *assimp, const Report *report)
{
    const char *left_out =
        report->warning_count > 0 ? strstr(report->warnings[0].text, "left out: ") : NULL;
    return left_out ? left_out : *assimp->error() ? assimp->error() : "it is damaged";
}

#define PUT_LIST(list) \
    parcel_put(stream, draft->list.items, draft->list.count * sizeof *draft->list.items)

static void send_model(FILE *stream, const HelperSource *source, const Draft *draft,
                       const SourceList *files)
{
    const struct aiScene *scene = source->scene;
    const AnswerHeader header = {
        draft->up,    scene->mNumAnimations > 0, draft->group_names.count,    scene->mNumTextures,
        files->count, scene->mNumMaterials,      draft->report->warning_count};
    parcel_put_text(stream, "");
    parcel_put(stream, &header, sizeof header);
    PUT_LIST(positions);
    PUT_LIST(colors);
    PUT_LIST(normals);
    PUT_LIST(texcoords);
    PUT_LIST(corners);
    PUT_LIST(elements);
    for (size_t i = 0; i < header.groups; i++) {
        parcel_put_text(stream, draft->group_names.items[i]);
    }
    for (size_t i = 0; i < header.images; i++) {
        helper_send_image(stream, scene->mTextures[i]);
    }
    for (size_t i = 0; i < header.files; i++) {
        parcel_put_text(stream, files->items[i].path);
    }
    for (unsigned i = 0; i < header.materials; i++) {
        helper_send_material(stream, source, i);
    }
    for (size_t i = 0; i < header.warnings; i++) {
        parcel_put(stream, &draft->report->warnings[i], sizeof(Warning));
    }
}

/* Returns an error, or NULL once it has answered. Nothing is freed, since the process ends.
 */
static const char *import(FILE *stream, const Assimp *assimp, const char *path, const char *zip,
                          Report *report)
{
    Assets assets = {0};
    Archive archive = {0};
    Bytes packed;
    const char *why = "";
    if (*zip && !(assets_read(&assets, zip, LIMIT_MODEL_BYTES, &packed, &why) &&
                  archive_add(&archive, packed, zip, &why) &&
                  (archive_entry(&archive, path) || archive_add_inner(&archive, &why)))) {
        return why;
    }
    assets.finder.archive = *zip ? &archive : NULL;
    const ArchiveEntry *entry = archive_entry(&archive, path);
    errand_allow_memory(
        (double)(entry ? entry->size + file_stamp(zip).size : file_stamp(path).size));
    HelperFiles files = helper_files_of(&assets, path, report);
    struct aiPropertyStore *properties = assimp->create_properties();
    assimp->set_integer(properties, AI_CONFIG_IMPORT_NO_SKELETON_MESHES, 1);
    assimp->set_integer(properties, AI_CONFIG_IMPORT_COLLADA_USE_COLLADA_NAMES, 1);
    const struct aiScene *scene = assimp->import_file(
        path, aiProcess_GenUVCoords | aiProcess_TransformUVCoords, &files.functions, properties);
    Draft draft = {.path = path, .report = report};
    if (!scene) {
        return error_of(assimp, report);
    }
    const HelperSource source =
        helper_source_of(assimp, scene, path, files.mending.states_opaque_mode);
    if (!helper_fill_draft(&source, &draft)) {
        return report_error_cause(report);
    }
    send_model(stream, &source, &draft, &assets.sources);
    return NULL;
}

void assimp_helper_run(void)
{
    Bytes request;
    Assimp assimp;
    Report report = {0};
    FILE *stream = process_become_helper(&request);
    if (!stream || request.size == 0) {
        _Exit(EXIT_FAILURE);
    }
    const size_t second = size_min(strlen(request.data) + 1, request.size);
    const char *error = bind(&assimp)
                            ? import(stream, &assimp, request.data, request.data + second, &report)
                            : "it needs " ASSIMP_LIBRARY
                              ", which is not installed; Debian has it as libassimp5";
    if (error) {
        parcel_put_text(stream, error);
    }
    _Exit(fclose(stream) == 0 ? EXIT_SUCCESS : EXIT_FAILURE);
}

#else

void assimp_helper_run(void)
{
    _Exit(EXIT_FAILURE);
}

#endif
