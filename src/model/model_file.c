#include "model/model_file.h"

#include "model/mesh_build.h"
#include "model/obj.h"

#include <stdlib.h>

typedef struct Format {
    const char *extension;
    bool (*read)(Bytes *file, Draft *draft, Assets *assets);
} Format;

static const Format FORMATS[] = {{".obj", obj_read}};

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

Mesh *model_file_load(const char *path, Assets *assets, Report *report)
{
    Bytes file;
    const char *why = "";
    if (!assets_read(assets, path, LIMIT_MODEL_BYTES, &file, &why)) {
        report_error(report, (Place){path, 0}, "cannot read: %s", why);
        return NULL;
    }
    const Format *format = format_by_name(path);
    Draft draft = {.path = path, .report = report};
    const bool read = (format ? format : &FORMATS[0])->read(&file, &draft, assets);
    free(file.data);
    Mesh *mesh = read ? mesh_from_draft(&draft) : NULL;
    draft_release(&draft);
    return mesh;
}
