#include "scene/loading/playlist.h"

#include "scene/loading/scene_load.h"

/* Deep enough for an unzipped archive, and an end to links that lead in circles. */
enum { DEEPEST_SEARCH = 3 };

/* NOLINTNEXTLINE(misc-no-recursion): the depth is limited. */
static bool add_folder(const char *folder, int depth, NameList *files)
{
    NameList names = {0};
    bool complete = folder_list(folder, &names) || depth > 0;
    const size_t before = files->count;
    for (FileKind wanted = FILE_REGULAR; wanted <= FILE_FOLDER && files->count == before;
         wanted++) {
        for (size_t i = 0; complete && i < names.count; i++) {
            Path path;
            if (!path_join(&path, span_of(folder), span_of(names.items[i])) ||
                file_stamp(path.text).kind != wanted) {
                continue;
            }
            if (wanted == FILE_REGULAR) {
                complete = !scene_load_is_known(path.text) || name_list_add(files, path.text);
            } else if (depth < DEEPEST_SEARCH) {
                complete = add_folder(path.text, depth + 1, files);
            }
        }
    }
    name_list_release(&names);
    return complete;
}

static bool add_argument(const char *argument, NameList *files, Report *report)
{
    const Place place = {argument, 0};
    if (file_stamp(argument).kind != FILE_FOLDER) {
        return name_list_add(files, argument) || report_out_of_memory(report, place);
    }
    return add_folder(argument, 0, files) || report_error(report, place, "cannot list the folder");
}

bool playlist_build(const char *const *names, size_t count, const Shipped *shipped, NameList *files,
                    Report *report)
{
    for (size_t i = 0; i < count; i++) {
        const size_t before = files->count;
        const int named =
            file_stamp(names[i]).kind == FILE_MISSING ? words_find(WORLDS, span_of(names[i])) : -1;
        Path world;
        if ((named >= 0 && !shipped_world(shipped, named, &world, report)) ||
            !add_argument(named >= 0 ? world.text : names[i], files, report)) {
            return false;
        }
        if (files->count == before && count > 1) {
            report_warning(report, (Place){names[i], 0}, "no models or scenes here");
        }
    }
    return files->count > 0 ||
           report_error(report, (Place){names[0], 0}, "the folder has no models or scenes");
}

size_t playlist_add_neighbours(NameList *files)
{
    const char *own = files->items[0];
    NameList all = {0};
    Path folder;
    const bool is_listed = file_stamp(own).kind == FILE_REGULAR &&
                           path_join(&folder, span_of(""), path_folder(own)) &&
                           add_folder(folder.text, DEEPEST_SEARCH, &all);
    Path spelled = {""};
    path_join(&spelled, span_of(""), span_of(own));
    file_correct_case(&spelled, span_length(path_folder(own)));
    size_t at = 0;
    while (at < all.count && strcmp(path_name(all.items[at]), path_name(spelled.text)) != 0) {
        at++;
    }
    /* It may be hidden, or have a name that is not a model's. */
    if (!is_listed || (at == all.count && !name_list_add(&all, own))) {
        name_list_release(&all);
        return 0;
    }
    name_list_release(files);
    *files = all;
    return at;
}
