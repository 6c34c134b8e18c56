#include "formats/slicers/cura.h"

#include "base/core/number.h"
#include "formats/slicers/print_settings.h"

#include <stdlib.h>

enum { MOST_FILES = 32 }; /* of each kind */

static const char MATERIAL_ENDING[] = ".xml.fdm_material";

typedef struct Files {
    const ArchiveEntry *items[MOST_FILES];
    size_t count;
} Files;

CuraSetting cura_setting_named(const char *name)
{
    static const char *const NAMES[] = {"extruder_nr", "anti_overhang_mesh", "cutting_mesh",
                                        "infill_mesh", "support_mesh",       NULL};
    static const CuraSetting SETTINGS[] = {CURA_EXTRUDER, CURA_BLOCKER, CURA_MODIFIER,
                                           CURA_MODIFIER, CURA_SUPPORT};
    const char *colon = strchr(name, ':');
    const int index = words_find(NAMES, span_of(colon ? colon + 1 : name));
    return index >= 0 ? SETTINGS[index] : CURA_OTHER;
}

void cura_apply_setting(CuraSetting setting, Span value, Printing *printing)
{
    static const Role ROLES[] = {[CURA_BLOCKER] = ROLE_BLOCKER,
                                 [CURA_MODIFIER] = ROLE_MODIFIER,
                                 [CURA_SUPPORT] = ROLE_SUPPORT};
    int64_t number = -1;
    number_parse_integer(value, &number);
    if (setting == CURA_EXTRUDER && number >= 0 && number < MOST_FILAMENTS) {
        printing->filament = (uint32_t)number + 1;
    } else if (ROLES[setting] != ROLE_SOLID && (span_is(value, "true") || number == 1)) {
        printing->role = ROLES[setting];
    }
}

static Files files_ending(const Archive *package, const char *ending)
{
    Files files = {.count = 0};
    for (size_t i = 0; i < package->entries.count && files.count < MOST_FILES; i++) {
        if (span_ends_with(span_of(package->entries.items[i].path), ending)) {
            files.items[files.count++] = &package->entries.items[i];
        }
    }
    return files;
}

/* An extruder names its material as the file's name and then its printer's and nozzle's, so the
 * longest name that fits is the one. */
static void match_material(const Files *materials, Span container, const ArchiveEntry **best)
{
    for (size_t i = 0; i < materials->count; i++) {
        const ArchiveEntry *material = materials->items[i];
        const char *file = path_name(material->path);
        Path name;
        path_join(&name, span_of(""), (Span){file, file + strlen(file) - strlen(MATERIAL_ENDING)});
        path_decode_percents(name.text);
        if (span_starts_with(container, name.text) &&
            (!*best || strlen(material->path) > strlen((*best)->path))) {
            *best = material;
        }
    }
}

static void read_color(const Archive *package, const ArchiveEntry *material, size_t index,
                       SlicerProject *project)
{
    static const char TAG[] = "<color_code>";
    Bytes xml;
    const char *why = "";
    if (archive_read(package, material, MEBIBYTE, &xml, &why)) {
        const char *tag = strstr(xml.data, TAG);
        if (tag) {
            print_settings_set_color(project, index, span_before(span_of(tag + strlen(TAG)), '<'));
        }
        free(xml.data);
    }
}

/* Its file has "position = 0", and lists what it is made of as "4 = generic_pla". */
static void read_extruder(const Archive *package, Bytes text, const Files *materials,
                          SlicerProject *project)
{
    const ArchiveEntry *material = NULL;
    int64_t position = -1;
    Span key;
    Span value;
    for (Span rest = span_of(text.data); print_settings_next(&rest, &key, &value);) {
        if (span_is(key, "position")) {
            number_parse_integer(value, &position);
        } else if (span_length(key) == 1 && is_digit(*key.start)) {
            match_material(materials, value, &material);
        }
    }
    if (material && position >= 0 && position < MOST_FILAMENTS) {
        read_color(package, material, (size_t)position, project);
    }
}

void cura_read_colors(const Archive *package, SlicerProject *project)
{
    const Files materials = files_ending(package, MATERIAL_ENDING);
    const Files extruders = files_ending(package, ".extruder.cfg");
    for (size_t i = 0; i < extruders.count; i++) {
        Bytes text;
        const char *why = "";
        if (archive_read(package, extruders.items[i], MEBIBYTE, &text, &why)) {
            read_extruder(package, text, &materials, project);
            free(text.data);
        }
    }
}
