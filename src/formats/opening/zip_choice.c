#include "formats/opening/zip_choice.h"

#include "formats/assimp/assimp.h"
#include "formats/opening/format.h"

/* NULL for what is no model. */
static const Format *format_of(const ArchiveEntry *entry)
{
    return span_is(span_of(path_extension(entry->path)), ".zip") ? NULL
                                                                 : format_by_name(entry->path);
}

static bool is_better(const ArchiveEntry *a, const ArchiveEntry *b)
{
    const bool a_lacks = format_of(a)->reading == READ_BY_ASSIMP && !assimp_is_built_in();
    const bool b_lacks = format_of(b)->reading == READ_BY_ASSIMP && !assimp_is_built_in();
    if (a_lacks != b_lacks) {
        return b_lacks;
    }
    return format_of(a) != format_of(b) ? format_of(a) < format_of(b) : a->size > b->size;
}

static const ArchiveEntry *find_best(const Archive *archive)
{
    const ArchiveEntry *best = NULL;
    for (size_t i = 0; i < archive->entries.count; i++) {
        const ArchiveEntry *entry = &archive->entries.items[i];
        best = format_of(entry) && (!best || is_better(entry, best)) ? entry : best;
    }
    return best;
}

bool zip_has_model(const Archive *archive)
{
    return find_best(archive) != NULL;
}

const ArchiveEntry *zip_choose_model(Archive *archive, Report *report)
{
    const Place place = {archive->path, 0};
    const char *why = "";
    if (!find_best(archive) && !archive_add_inner(archive, &why)) {
        report_error(report, place, "cannot read: %s", why);
        return NULL;
    }
    const ArchiveEntry *best = find_best(archive);
    if (!best) {
        report_error(report, place, "this is a ZIP archive with no model in it that Vitrine reads");
        return NULL;
    }
    /* The same model in other formats is no loss. */
    size_t others = 0;
    for (size_t i = 0; i < archive->entries.count; i++) {
        const ArchiveEntry *entry = &archive->entries.items[i];
        others += entry != best && format_of(entry) &&
                  (format_of(entry) == format_of(best) ||
                   !span_equals(path_stem(entry->path), path_stem(best->path)));
    }
    if (others > 0) {
        report_warning(report, place,
                       "it holds %zu models, and '%s' is shown; unpack it for the others",
                       others + 1, best->path + strlen(archive->path) + 1);
    }
    return best;
}
