#include "loading/scene_load.h"

#include "formats/model_file.h"
#include "scene/optimizations.h"
#include "scene_file/scene_file.h"
#include "shapes/shape_command.h"

#include <stdlib.h>

static bool is_scene_file(const char *path)
{
    return span_is(span_of(path_extension(path)), ".xml");
}

bool scene_load_is_known(const char *path)
{
    return is_scene_file(path) || model_file_is_known(path);
}

static bool put_in_studio(Scene *scene, Mesh *mesh, UpAxis up, Report *report)
{
    return mesh && (scene_add_mesh(scene, mesh) || report_out_of_memory(report, NOWHERE)) &&
           studio_build(scene, up, report);
}

bool scene_load_command(Scene *scene, const char *text, UpAxis up, Report *report)
{
    ShapeCommand command;
    return shape_command_parse(text, &command, NOWHERE, report) &&
           put_in_studio(scene, shape_command_run(&command, &scene->assets, NOWHERE, report), up,
                         report);
}

bool scene_load(Scene *scene, const char *path, UpAxis up, Report *report)
{
    if (!is_scene_file(path)) {
        return put_in_studio(scene, model_file_load(path, &scene->assets, report), up, report);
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

bool scene_load_entry(Scene *scene, const char *entry, const LoadOptions *options, Report *report)
{
    const bool is_command = options->generate && strcmp(entry, options->generate) == 0;
    if (!(is_command ? scene_load_command : scene_load)(scene, entry, options->up, report)) {
        return false;
    }
    if (options->adds_clusters && !report->cancelled) {
        scene_add_clusters(scene);
    }
    if (options->adds_low_detail && !report->cancelled) {
        scene_add_low_detail(scene);
    }
    return true;
}
