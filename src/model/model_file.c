#include "model/model_file.h"

#include "model/mesh_build.h"
#include "model/obj.h"
#include "model/ply.h"
#include "model/stl.h"

#include <stdlib.h>

typedef struct Format {
    const char *extension;
    bool (*read)(Bytes *file, Draft *draft, Assets *assets);
} Format;

enum { FORMAT_OBJ, FORMAT_STL, FORMAT_PLY };

static const Format FORMATS[] = {{".obj", obj_read}, {".stl", stl_read}, {".ply", ply_read}};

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
static const Format *choose_format(Bytes file, const char *path, Report *report)
{
    const Span whole = {file.data, file.data + file.size};
    const Span text = span_trim(whole);
    const Format *named = format_by_name(path);
    if (stl_recognize(file) && (named != &FORMATS[FORMAT_OBJ] || *text.start != '#')) {
        return &FORMATS[FORMAT_STL];
    }
    if (ply_recognize(file)) {
        return &FORMATS[FORMAT_PLY];
    }
    for (size_t i = 0; i < COUNT_OF(OTHER_FILES); i++) {
        if (span_starts_with(text, OTHER_FILES[i][0]) ||
            span_starts_with(whole, OTHER_FILES[i][0])) {
            report_error(report, (Place){path, 0}, "this is %s", OTHER_FILES[i][1]);
            return NULL;
        }
    }
    if (file.size == 0) {
        report_error(report, (Place){path, 0}, "the file is empty");
        return NULL;
    }
    return named ? named : &FORMATS[FORMAT_OBJ];
}

Mesh *model_file_parse(Bytes file, const char *path, Assets *assets, Report *report)
{
    const Format *format = choose_format(file, path, report);
    Draft draft = {.path = path, .report = report};
    const bool read = format && format->read(&file, &draft, assets);
    free(file.data);
    Mesh *mesh = read ? mesh_from_draft(&draft) : NULL;
    if (mesh) {
        assets->loose_ends += draft.is_cut_short;
        assets->loose_ends += mesh->unused_positions > draft.positions.count / 10;
    }
    draft_release(&draft);
    return mesh;
}

Mesh *model_file_load(const char *path, Assets *assets, Report *report)
{
    Bytes file;
    const char *why = "";
    if (!assets_read(assets, path, LIMIT_MODEL_BYTES, &file, &why)) {
        report_error(report, (Place){path, 0}, "cannot read: %s", why);
        return NULL;
    }
    return model_file_parse(file, path, assets, report);
}
