#include "loading/scene_load.h"

#include "formats/model_file.h"
#include "scene/atlases.h"
#include "scene/optimizations.h"
#include "scene_file/scene_file.h"
#include "shapes/shape_command.h"
#include "studio/cloud_shading.h"

#include <stdlib.h>

static bool is_scene_file(const char *path)
{
    return span_is(span_of(path_extension(path)), ".xml");
}

bool scene_load_is_known(const char *path)
{
    return is_scene_file(path) || model_file_is_known(path);
}

static bool put_in_studio(Scene *scene, Mesh *mesh, const char *path, UpAxis up, Report *report)
{
    return mesh && (scene_add_mesh(scene, mesh) || report_out_of_memory(report, NOWHERE)) &&
           studio_build(scene, path, up, report);
}

bool scene_load_command(Scene *scene, const char *text, UpAxis up, Report *report)
{
    ShapeCommand command;
    return shape_command_parse(text, &command, NOWHERE, report) &&
           put_in_studio(scene, shape_command_run(&command, &scene->assets, NOWHERE, report), NULL,
                         up == UP_AUTO ? UP_Y : up, report);
}

bool scene_load(Scene *scene, const char *path, UpAxis up, Report *report)
{
    if (!is_scene_file(path)) {
        return put_in_studio(scene, model_file_load(path, &scene->assets, report), path, up,
                             report);
    }
    Bytes text;
    const char *why = "";
    if (!assets_read_text(&scene->assets, path, &text, &why)) {
        return report_error(report, (Place){path, 0}, "cannot read: %s", why);
    }
    const bool read = scene_file_read(text, path, scene, report);
    free(text.data);
    return read;
}

/* Nobody draws a picture this small to have it blurred: it is pixel art, or a palette. */
static void choose_sharp_images(Scene *scene, Magnifying magnifying)
{
    enum { LARGEST_PIXEL_ART = 64 };
    for (size_t i = 0; i < scene->assets.images.count; i++) {
        Image *image = scene->assets.images.items[i];
        const bool is_tiny = image->width <= LARGEST_PIXEL_ART * int_max(image->tiles.width, 1) &&
                             image->height <= LARGEST_PIXEL_ART * int_max(image->tiles.height, 1);
        image->is_sharp =
            image != scene->sky && (magnifying == MAGNIFY_SHARP ||
                                    (magnifying == MAGNIFY_AUTO && scene->is_studio && is_tiny));
    }
}

static void prepare_to_draw(Scene *scene, const LoadOptions *options)
{
    choose_sharp_images(scene, options->magnifying);
    scene_pad_atlases(scene);
    if (scene->is_studio) {
        cloud_shading_add(scene);
    }
    scene_add_clusters(scene);
}

bool scene_load_entry(Scene *scene, const char *entry, const LoadOptions *options, Report *report)
{
    const bool is_command = options->generate && strcmp(entry, options->generate) == 0;
    if (!(is_command ? scene_load_command : scene_load)(scene, entry, options->up, report)) {
        return false;
    }
    if (options->is_for_drawing && !report->cancelled) {
        prepare_to_draw(scene, options);
    }
    if (options->adds_low_detail && !report->cancelled) {
        scene_add_low_detail(scene);
    }
    return true;
}
