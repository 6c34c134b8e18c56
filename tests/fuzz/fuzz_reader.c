/* A libFuzzer target for every reader. VITRINE_FUZZ_READER is the extension of the one to feed, or
 * "image". It runs in a scratch folder that `run` prepares, with a model, a library and an image to
 * name. */
#include "formats/obj/obj.h"
#include "model/image/image_decode.h"
#include "model/optimize/cluster_build.h"
#include "model/optimize/fine_levels.h"
#include "model/optimize/rough_level.h"
#include "scene/core/pose.h"
#include "scene/core/summary.h"
#include "scene/loading/scene_load.h"
#include "teaching/lesson/lesson_file.h"
#include "teaching/lesson/listing.h"
#include "teaching/script/evaluate.h"
#include "teaching/script/script.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <zip.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* What the renderer takes for granted. */
static void check_mesh(const Mesh *mesh)
{
    for (size_t i = 0; i < mesh->indices.count; i++) {
        if (mesh->indices.items[i] >= mesh->vertices.count ||
            !isfinite(glms_vec3_hadd(mesh_corner(mesh, i)->position)) ||
            !isfinite(glms_vec3_hadd(mesh_corner(mesh, i)->normal))) {
            abort();
        }
    }
    for (size_t i = 0; i < mesh->parts.count; i++) {
        const MeshPart *part = &mesh->parts.items[i];
        if (part->material >= mesh->materials.count ||
            part->first_index + part->index_count > mesh->indices.count ||
            part->index_count % primitive_corners(part->primitive) != 0) {
            abort();
        }
    }
}

/* The program makes these only of meshes far larger than any input here. */
static void check_shortcuts(Mesh *mesh)
{
    const MeshPart *part = mesh->parts.items;
    if (part->primitive == PRIMITIVE_TRIANGLES && part->index_count < 3000) {
        clusters_release(clusters_create(mesh, part, FREE_TO_STRIP));
        const atomic_bool cancelled = false;
        if (mesh_primitive_count(mesh, PRIMITIVE_TRIANGLES) > 0) {
            mesh_release(rough_level_create(mesh, 4));
            fine_levels_add(mesh, (LevelRequest){4, 1, &cancelled}, &mesh->levels);
        }
    }
}

static uint64_t hash_bytes(uint64_t hash, const void *bytes, size_t size)
{
    for (size_t i = 0; i < size; i++) {
        hash = hash * 1099511628211U + ((const uint8_t *)bytes)[i] + 1;
    }
    return hash;
}

static uint64_t hash_of_obj(const char *path, size_t chunk_bytes)
{
    Report report = {0};
    Draft draft = {.path = path, .report = &report};
    Assets assets = {0};
    InputFile file;
    const char *why = "";
    uint64_t hash = assets_open(&assets, path, LIMIT_MODEL_BYTES, &file, &why) &&
                    obj_read_in_chunks(&file, chunk_bytes, &draft, &assets);
    hash = hash_bytes(hash, draft.positions.items, draft.positions.count * sizeof(Precise3));
    hash = hash_bytes(hash, draft.colors.items, draft.colors.count * sizeof(vec3s));
    hash = hash_bytes(hash, draft.corners.items, draft.corners.count * sizeof(Corner));
    for (size_t i = 0; i < report.warning_count; i++) {
        hash = hash_bytes(hash, report.warnings[i].text, strlen(report.warnings[i].text));
    }
    file_close(&file);
    draft_release(&draft);
    assets_release(&assets);
    return hash;
}

static void check_scene(const Scene *scene, bool is_for_drawing)
{
    Pose pose = {0};
    Summary summary = {0};
    if (!pose_update(&pose, scene, (Moment){12.3, 0.5F}) || !summary_of(scene, &summary) ||
        !isfinite(summary.area)) {
        abort();
    }
    for (size_t i = 0; i < scene->meshes.count; i++) {
        check_mesh(scene->meshes.items[i]);
    }
    /* The studio's own meshes are the same every time. */
    if (is_for_drawing && scene->meshes.count > 0) {
        check_shortcuts(scene->meshes.items[0]);
    }
    free(summary.materials.items);
    pose_release(&pose);
}

static void check_image(const uint8_t *data, size_t size)
{
    const Bytes file = {span_copy((Span){(const char *)data, (const char *)data + size}), size};
    const char *why = NULL;
    Image *image = file.data ? image_decode(file, "input", &why) : NULL;
    if (!image && !why) {
        abort();
    }
    if (image) {
        image_apply_recipe(image, image_recipe_plain((ImageUse)(size % (IMAGE_AS_NORMALS + 1))));
        free(image_resized(image, 8, 8));
    }
    image_release(image);
    free(file.data);
}

/* A name that a lesson has not defined is a function if it starts with gl, and else a number. */
static const Native *find_function(Span name)
{
    static const Native ANY = {.name = "any", .parameters = "."};
    return strncmp(name.start, "gl", 2) == 0 ? &ANY : NULL;
}

static bool find_constant(Span name, Value *value)
{
    *value = (Value){.kind = VALUE_INT, .number = (double)span_length(name)};
    return true;
}

static double invoke(void *host, const Native *native, const Value *arguments)
{
    (void)host, (void)native;
    return arguments[0].kind;
}

/* Loops are parsed but not run, since one that never ends would take its ten seconds. */
static void check_lesson(const char *path)
{
    static const Library LIBRARY = {find_function, find_constant, invoke};
    Report report = {0};
    Lesson lesson = {.file = NULL};
    Scene *scene = scene_create();
    Listing listing = {.text = {0}};
    Text draw = {0};
    Script *script = script_create(&LIBRARY, NULL);
    const Place start = {path, 1};
    if (script && scene &&
        scene_load(scene, path, &(LoadOptions){.is_for_drawing = true}, &report) &&
        lesson_read(&lesson, scene, path, &report)) {
        if (listing_make(&listing, &lesson, span_of(lesson.helpers.text), start, &report)) {
            script_add(script, listing_span(&listing), start, &report);
        }
        if (listing_make(&listing, &lesson, span_of(lesson.calls.text), start, &report) &&
            text_append(&draw, span_of("void draw(void) {")) &&
            text_append(&draw, listing_span(&listing)) && text_append(&draw, span_of("\n}")) &&
            script_add(script, (Span){draw.items, draw.items + draw.count}, start, &report) &&
            !strstr(lesson.calls.text, "for") && !strstr(lesson.calls.text, "while")) {
            script_call(script, "draw", &report);
        }
    }
    free(draw.items);
    script_release(script);
    listing_release(&listing);
    lesson_release(&lesson);
    scene_release(scene);
}

static void add_to_zip(zip_t *zip, const char *name, zip_source_t *source)
{
    const zip_int64_t index = source ? zip_file_add(zip, name, source, 0) : -1;
    if (index < 0 || zip_set_file_compression(zip, (zip_uint64_t)index, ZIP_CM_STORE, 0) != 0) {
        abort();
    }
}

/* A zip's check sums would turn away every change to the files in it. The input is those files, in
 * this order, with a form feed after each. `run` has prepared a model for the slicers' files. */
static void pack_as_3mf(Span input, bool has_model)
{
    static const char *const NAMES[] = {"3D/3dmodel.model",
                                        "Metadata/model_settings.config",
                                        "Metadata/project_settings.config",
                                        "Metadata/Slic3r_PE.config",
                                        "Cura/a.extruder.cfg",
                                        "Cura/pla.xml.fdm_material"};
    zip_t *zip = zip_open("input.3mf", ZIP_CREATE | ZIP_TRUNCATE, NULL);
    if (!zip) {
        abort();
    }
    add_to_zip(zip, "a.png", zip_source_file(zip, "wood.png", 0, 0));
    if (!has_model) {
        add_to_zip(zip, NAMES[0], zip_source_file(zip, "sliced.model", 0, 0));
    }
    for (size_t i = has_model ? 0 : 1; i < COUNT_OF(NAMES) && !span_is_empty(input); i++) {
        const Span file = span_before(input, '\f');
        add_to_zip(zip, NAMES[i], zip_source_buffer(zip, file.start, span_length(file), 0));
        input.start = file.end + (file.end < input.end);
    }
    if (zip_close(zip) != 0) {
        abort();
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const char *reader = getenv("VITRINE_FUZZ_READER");
    if (reader && strcmp(reader, "image") == 0) {
        check_image(data, size);
        return 0;
    }
    char path[32];
    snprintf(path, sizeof path, "input.%s", reader ? reader : "obj");
    FILE *file = fopen(path, "wb");
    if (!file || fwrite(data, 1, size, file) != size || fclose(file) != 0) {
        abort();
    }
    if (strcmp(path, "input.lesson") == 0) {
        check_lesson(path);
        return 0;
    }
    const bool is_model = strcmp(path, "input.model") == 0;
    const bool is_packed = is_model || strcmp(path, "input.slicer") == 0;
    if (is_packed) {
        pack_as_3mf((Span){(const char *)data, (const char *)data + size}, is_model);
    }
    /* These are read only by way of a file that names them, or holds them. */
    const char *opened = strcmp(path, "input.mtl") == 0     ? "uses_input.obj"
                         : strcmp(path, "input.patch") == 0 ? "uses_input.xml"
                         : is_packed                        ? "input.3mf"
                                                            : path;
    Report report = {0};
    Scene *scene = scene_create();
    /* The slicers' model is the same every time, and to prepare it would take most of the time. */
    const LoadOptions options = {.is_for_drawing = is_model || !is_packed};
    if (scene && scene_load(scene, opened, &options, &report)) {
        check_scene(scene, options.is_for_drawing);
    } else if (!report_failed(&report)) {
        abort();
    }
    scene_release(scene);
    if (strcmp(path, "input.obj") == 0 &&
        hash_of_obj(path, 16 + size % 97) != hash_of_obj(path, SIZE_MAX)) {
        abort();
    }
    return 0;
}
