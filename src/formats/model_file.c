#include "formats/model_file.h"

#include "formats/obj/obj.h"
#include "formats/ply/ply.h"
#include "formats/stl.h"
#include "model/mesh_build.h"

typedef struct Format {
    const char *extension;
    bool (*read_whole)(Bytes *file, Draft *draft, Assets *assets); /* OBJ is read piece by piece */
} Format;

enum { FORMAT_OBJ, FORMAT_STL, FORMAT_PLY };

static const Format FORMATS[] = {{".obj", NULL}, {".stl", stl_read}, {".ply", ply_read}};

/* How files begin that people mistake for models, or that are models of other kinds. */
static const char *const OTHER_FILES[][2] = {
    {"PK\3\4", "a ZIP archive; unpack it first"},
    {"\37\213\10", "compressed with gzip; unpack it first"},
    {"Rar!\32", "a RAR archive; unpack it first"},
    {"<!DOCTYPE html", "a web page; download the raw file instead"},
    {"<html", "a web page; download the raw file instead"},
    {"glTF\2", "glTF; export it as OBJ, STL or PLY"},
    {"Kaydara FBX", "FBX; export it as OBJ, STL or PLY"},
    {"BLENDER-", "a Blender project; export it as OBJ, STL or PLY"},
    {"\211PNG", "a PNG image, not a model"},
    {"\377\330\377", "a JPEG image, not a model"},
};

static const Format *format_by_name(const char *path)
{
    for (size_t i = 0; i < COUNT_OF(FORMATS); i++) {
        if (span_is(span_of(path_extension(path)), FORMATS[i].extension)) {
            return &FORMATS[i];
        }
    }
    return NULL;
}

bool model_file_is_known(const char *path)
{
    return format_by_name(path) != NULL;
}

/* What is in the file counts for more than its name. NULL with an error. */
static const Format *choose_format(const OpenFile *file, const char *path, Report *report)
{
    const Span whole = {file->head.data, file->head.data + file->head.size};
    const Span text = span_trim(whole);
    const Format *named = format_by_name(path);
    if (stl_recognize(file) && (named != &FORMATS[FORMAT_OBJ] || *text.start != '#')) {
        return &FORMATS[FORMAT_STL];
    }
    if (ply_recognize(file->head)) {
        return &FORMATS[FORMAT_PLY];
    }
    for (size_t i = 0; i < COUNT_OF(OTHER_FILES); i++) {
        if (span_starts_with(text, OTHER_FILES[i][0]) ||
            span_starts_with(whole, OTHER_FILES[i][0])) {
            report_error(report, (Place){path, 0}, "this is %s", OTHER_FILES[i][1]);
            return NULL;
        }
    }
    if (file->size == 0) {
        report_error(report, (Place){path, 0}, "the file is empty");
        return NULL;
    }
    return named ? named : &FORMATS[FORMAT_OBJ];
}

static bool read_draft(OpenFile *file, Draft *draft, Assets *assets)
{
    const char *why = "";
    if (!assets_open(assets, draft->path, LIMIT_MODEL_BYTES, file, &why)) {
        return draft_cannot_read(draft, why);
    }
    /* A head with little but blanks does not tell the format. */
    const Span text = span_trim((Span){file->head.data, file->head.data + file->head.size});
    if (span_length(text) < file->head.size / 2 && !file_read_head(file, SIZE_MAX, &why)) {
        return draft_cannot_read(draft, why);
    }
    const Format *format = choose_format(file, draft->path, draft->report);
    if (!format || !format->read_whole) {
        return format && obj_read(file, draft, assets);
    }
    return (file_read_head(file, SIZE_MAX, &why) || draft_cannot_read(draft, why)) &&
           format->read_whole(&file->head, draft, assets);
}

Mesh *model_file_load(const char *path, Assets *assets, Report *report)
{
    OpenFile file;
    Draft draft = {.path = path, .report = report};
    const bool read = read_draft(&file, &draft, assets);
    file_close(&file);
    const size_t positions = draft.positions.count;
    Mesh *mesh = read ? mesh_from_draft(&draft) : NULL;
    if (mesh) {
        assets->loose_ends += draft.is_cut_short;
        assets->loose_ends += mesh->unused_positions > positions / 10;
    }
    draft_release(&draft);
    return mesh;
}
