#include "formats/slicers/project_files.h"

#include "formats/slicers/cura.h"
#include "formats/slicers/model_settings.h"
#include "formats/slicers/print_settings.h"

#include <stdlib.h>

typedef struct ProjectFile {
    const char *name;
    bool (*read)(Bytes text, const char *path, SlicerProject *project, Report *report);
    const char *subject; /* what is lost without it */
} ProjectFile;

static const ProjectFile FILES[] = {
    {"Metadata/model_settings.config", model_settings_read,
     "names, filaments, modifiers and plates"},
    {"Metadata/project_settings.config", print_settings_read_json, "colours"},
    {"Metadata/Slic3r_PE_model.config", model_settings_read, "names, filaments and modifiers"},
    {"Metadata/Slic3r_PE.config", print_settings_read_lines, "colours"},
};

static void read_file(const Archive *package, const ArchiveEntry *entry, const ProjectFile *file,
                      SlicerProject *project, Report *report)
{
    Report own = {0};
    Bytes text;
    const char *why = "";
    if (!archive_read(package, entry, LIMIT_TEXT_BYTES, &text, &why)) {
        report_error(&own, (Place){entry->path, 0}, "cannot read: %s", why);
    } else if (text.size > 0) {
        file->read(text, entry->path, project, &own);
    }
    free(text.data);
    if (report_failed(&own)) {
        report_warning(report, (Place){entry->path, own.error_line},
                       "%s; the slicer's %s may be missing", report_error_cause(&own),
                       file->subject);
    }
}

void project_files_read(const Archive *package, SlicerProject *project, Report *report)
{
    for (const ProjectFile *file = FILES; file < FILES + COUNT_OF(FILES); file++) {
        const ArchiveEntry *entry = archive_find_from_root(package, file->name);
        if (entry) {
            read_file(package, entry, file, project, report);
        }
    }
    cura_read_colors(package, project);
}
