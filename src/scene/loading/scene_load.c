#include "scene/loading/scene_load.h"

#include "formats/opening/model_file.h"
#include "model/shapes/shape_command.h"
#include "scene/core/atlases.h"
#include "scene/core/level_job.h"
#include "scene/core/optimizations.h"
#include "scene/core/parts.h"
#include "scene/core/texel_need.h"
#include "scene/file/scene_file.h"
#include "scene/studio/cloud_shading.h"

#include <stdlib.h>

static bool is_scene_file(const char *path)
{
    return span_is(span_of(path_extension(path)), ".xml");
}

bool scene_load_is_known(const char *path)
{
    return is_scene_file(path) || model_file_is_known(path);
}

static bool put_in_studio(Scene *scene, Mesh *mesh, const char *path, StudioOptions options,
                          Report *report)
{
    return mesh && (scene_add_mesh(scene, mesh) || report_out_of_memory(report, NOWHERE)) &&
           studio_build(scene, path, &options, report);
}

static bool load_primitive(Scene *scene, const char *text, StudioOptions options, Report *report)
{
    ShapeCommand command;
    options.up = options.up == UP_AUTO ? UP_Y : options.up;
    return shape_command_parse(text, &command, NOWHERE, report) &&
           put_in_studio(scene, shape_command_run(&command, &scene->assets, NOWHERE, report), NULL,
                         options, report);
}

static bool load_scene_file(Scene *scene, const char *path, StudioOptions options, Report *report)
{
    Bytes text;
    const char *why = "";
    if (!assets_read_text(&scene->assets, path, &text, &why)) {
        return report_error(report, (Place){path, 0}, "cannot read: %s", why);
    }
    const bool read = scene_file_read(text, path, scene, report);
    free(text.data);
    if (options.has_background) {
        scene->background = scene->fog.color = options.background;
        scene->sky = NULL;
    }
    return read;
}

static bool load_file(Scene *scene, const char *path, const LoadOptions *options, Report *report)
{
    if (options->generate && strcmp(path, options->generate) == 0) {
        return load_primitive(scene, path, options->studio, report);
    }
    if (is_scene_file(path)) {
        return load_scene_file(scene, path, options->studio, report);
    }
    scene->assets.has_studio = options->is_for_drawing;
    Mesh *mesh = model_file_load(path, (size_t)options->plate, &scene->assets, report);
    return put_in_studio(scene, mesh, path, options->studio, report);
}

static bool hide_parts(Scene *scene, const char *path, const LoadOptions *options, Report *report)
{
    Parts parts = {0};
    const bool is_listed = parts_list(scene, &parts);
    for (size_t i = 0; is_listed && i < options->hidden.count; i++) {
        if (!parts_hide_named(&parts, options->hidden.items[i])) {
            report_warning(report, (Place){path, 0},
                           "there is no part '%.160s' to hide; --info lists the parts",
                           options->hidden.items[i]);
        }
    }
    const bool is_done = is_listed && parts_apply(&parts, scene);
    free(parts.items);
    return is_done || report_out_of_memory(report, NOWHERE);
}

/* Nobody draws a picture this small to have it blurred: it is pixel art, or a palette. */
static void choose_sharp_images(Scene *scene, Magnifying magnifying)
{
    enum { LARGEST_PIXEL_ART = 64 };
    for (size_t i = 0; i < scene->assets.images.count; i++) {
        Image *image = scene->assets.images.items[i];
        const bool is_tiny = !image->original &&
                             image->width <= LARGEST_PIXEL_ART * int_max(image->tiles.width, 1) &&
                             image->height <= LARGEST_PIXEL_ART * int_max(image->tiles.height, 1);
        const Magnifying asked = magnifying != MAGNIFY_AUTO ? magnifying : image->magnifying;
        image->is_sharp =
            image != scene->sky &&
            (asked == MAGNIFY_SHARP || (asked == MAGNIFY_AUTO && scene->is_studio && is_tiny));
    }
}

static void note_used_images(const Material *materials, size_t count, bool *is_used)
{
    for (size_t i = 0; materials && i < count * MAP_KINDS; i++) {
        const Image *image = materials[i / MAP_KINDS].maps[i % MAP_KINDS].image;
        if (image) {
            is_used[image->id] = true;
        }
    }
    for (size_t i = 0; materials && i < count; i++) {
        if (materials[i].undarkened) {
            is_used[materials[i].undarkened->id] = true;
        }
    }
}

/* They belong to materials that no face has, or have gone into other images. */
static void shrink_unused_images(Scene *scene)
{
    bool *is_used = array_allocate(scene->assets.images.count, sizeof *is_used);
    for (size_t m = 0; is_used && m < scene->meshes.count; m++) {
        note_used_images(scene->meshes.items[m]->materials.items,
                         scene->meshes.items[m]->materials.count, is_used);
    }
    for (size_t o = 0; is_used && o < scene->objects.count; o++) {
        const Object *object = &scene->objects.items[o];
        note_used_images(object->materials, scene->meshes.items[object->mesh]->materials.count,
                         is_used);
    }
    for (size_t i = 0; is_used && i < scene->assets.images.count; i++) {
        if (!is_used[i] && scene->assets.images.items[i] != scene->sky) {
            image_forget(scene->assets.images.items[i]);
        }
    }
    free(is_used);
}

void scene_optimize(Scene *scene, const LoadOptions *options)
{
    scene_add_clusters(scene);
    if (options->is_for_previews) {
        scene_add_rough_levels(scene);
    }
}

bool scene_load(Scene *scene, const char *path, const LoadOptions *options, Report *report)
{
    scene->assets.is_never_drawn = !options->is_for_drawing;
    if (!load_file(scene, path, options, report)) {
        return false;
    }
    if (!options->is_for_drawing || report->cancelled) {
        return true;
    }
    shrink_unused_images(scene);
    choose_sharp_images(scene, options->magnifying);
    scene_pad_atlases(scene);
    scene_measure_stretch(scene);
    if (scene->is_studio) {
        cloud_shading_add(scene);
    }
    if (options->hidden.count > 0 && !hide_parts(scene, path, options, report)) {
        return false;
    }
    scene_optimize(scene, options);
    return true;
}
