#include "formats/opening/model_file.h"

#include "formats/assimp/assimp.h"
#include "formats/obj/obj.h"
#include "formats/opening/format.h"
#include "formats/opening/zip_choice.h"
#include "formats/threemf/threemf.h"
#include "model/mesh/mesh_build.h"

/* A zip, and a 3MF package in that. */
enum { DEEPEST_ARCHIVES = 2 };

bool model_file_is_known(const char *path)
{
    const Format *format = format_by_name(path);
    return format && format->id != FORMAT_ZIP &&
           (format->reading != READ_BY_ASSIMP || assimp_is_built_in());
}

/* NULL with an error. */
static const Format *open_file(InputFile *file, Draft *draft, Assets *assets)
{
    const char *why = "";
    bool is_open = assets_open(assets, draft->path, LIMIT_MODEL_BYTES, file, &why);
    /* A head with little but blanks does not tell the format. */
    if (is_open &&
        span_length(span_trim((Span){file->head.data, file->head.data + file->head.size})) <
            file->head.size / 2) {
        is_open = file_read_head(file, SIZE_MAX, &why);
    }
    const Format *format = is_open ? format_choose(file, draft->path, draft->report) : NULL;
    if (format && (format->reading == READ_WHOLE || format->reading == READ_AS_ZIP)) {
        is_open = file_read_head(file, SIZE_MAX, &why);
    }
    return is_open || draft_cannot_read(draft, why) ? format : NULL;
}

/* Takes over the file's bytes, and has the assets look in them from now on. */
static bool enter_archive(InputFile *file, Archive *archive, const Draft *draft, Assets *assets)
{
    const Bytes zip = file->head;
    const char *why = "";
    file->head = (Bytes){0};
    assets->finder.archive = archive;
    return archive_add(archive, zip, draft->path, &why) || draft_cannot_read(draft, why);
}

static bool read_file(const Format *format, InputFile *file, Draft *draft, Assets *assets)
{
    switch (format->reading) {
    case READ_AS_OBJ:
        return obj_read(file, draft, assets);
    case READ_WHOLE:
        return format->read_whole(&file->head, draft, assets);
    default:
        file_close(file);
        return assimp_read_named(format->name, draft, assets);
    }
}

/* In a zip, the draft's path becomes that of the model there. */
static bool read_draft(Archive archives[DEEPEST_ARCHIVES], Draft *draft, Assets *assets)
{
    for (Archive *archive = archives;; archive++) {
        InputFile file;
        const Format *format = open_file(&file, draft, assets);
        const bool is_zip = format && format->reading == READ_AS_ZIP;
        const bool going = format && (is_zip ? enter_archive(&file, archive, draft, assets)
                                             : read_file(format, &file, draft, assets));
        file_close(&file);
        if (!going || !is_zip) {
            return going;
        }
        if (threemf_recognize(archive, zip_has_model(archive)) ||
            format_id_by_name(draft->path) == FORMAT_3MF) {
            return threemf_read(draft, assets);
        }
        if (archive + 1 == archives + DEEPEST_ARCHIVES) {
            return draft_cannot_read(draft, "it is a zip inside a zip; unpack it first");
        }
        const ArchiveEntry *model = zip_choose_model(archive, draft->report);
        if (!model) {
            return false;
        }
        draft->path = model->path;
    }
}

/* Any file that is no slicer's project is one plate. */
static bool has_wanted_plate(const Draft *draft)
{
    const size_t count = draft->plates.count > 0 ? draft->plates.count : 1;
    const size_t wanted = draft->wanted_plate;
    const Place place = {draft->path, 0};
    if (wanted > count) {
        return report_error(draft->report, place, "there is no plate %zu; it has %zu", wanted,
                            count);
    }
    return wanted == 0 || draft->plates.count == 0 || draft->plates.items[wanted - 1].is_used ||
           report_error(draft->report, place, "nothing to show: plate %zu is empty", wanted);
}

/* The model can do without them, so a failure is no error. */
static Mesh *build_aids(Draft *aids)
{
    Report ignored = {0};
    aids->report = &ignored;
    Mesh *mesh = mesh_from_draft(aids);
    aids->report = NULL;
    return mesh;
}

Mesh *model_file_load(const char *path, size_t plate, Assets *assets, Report *report)
{
    Archive archives[DEEPEST_ARCHIVES] = {{0}};
    Draft draft = {.path = path, .report = report, .wanted_plate = plate};
    const bool read = read_draft(archives, &draft, assets) && has_wanted_plate(&draft);
    const size_t positions = draft.positions.count;
    Mesh *mesh = read ? mesh_from_draft(&draft) : NULL;
    if (mesh) {
        mesh->aids = draft.aids ? build_aids(draft.aids) : NULL;
        assets->loose_ends += draft.is_cut_short;
        assets->loose_ends += mesh->unused_positions > positions / 10;
    }
    draft_release(&draft);
    assets->finder.archive = NULL;
    for (size_t i = 0; i < DEEPEST_ARCHIVES; i++) {
        archive_release(&archives[i]);
    }
    return mesh;
}
