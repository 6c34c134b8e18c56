#include "scene/scene_load.h"

#include "model/model_file.h"
#include "scene/scene_file.h"

#include <stdlib.h>

static bool is_scene_file(const char *path)
{
    return span_is(span_of(path_extension(path)), ".xml");
}

bool scene_load_is_known(const char *path)
{
    return is_scene_file(path) || model_file_is_known(path);
}

bool scene_load(Scene *scene, const char *path, UpAxis up, Report *report)
{
    if (!is_scene_file(path)) {
        Mesh *mesh = model_file_load(path, &scene->assets, report);
        return mesh && (scene_add_mesh(scene, mesh) || report_out_of_memory(report, NOWHERE)) &&
               studio_build(scene, up, report);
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
