#include "model/assets/archive.h"

#include "base/core/unicode.h"
#include "base/system/code_page.h"
#include "base/system/memory.h"

#include <stdlib.h>

typedef struct Listing {
    Archive *archive;
    const char *path;
} Listing;

bool archive_recognize(Bytes head)
{
    return head.size >= 4 &&
           (memcmp(head.data, "PK\3\4", 4) == 0 || memcmp(head.data, "PK\5\6", 4) == 0);
}

/* Adds the steps of `name` to a folder that is `floor` long, and never leaves that. */
static bool walk(Path *path, size_t floor, Span name)
{
    size_t length = strlen(path->text);
    while (!span_is_empty(name)) {
        const Span step = span_before(span_before(name, '/'), '\\');
        name.start = step.end + (step.end < name.end);
        if (span_is(step, "..")) {
            while (length > floor && path->text[--length] != '/') {
            }
        } else if (!span_is_empty(step) && !span_is(step, ".")) {
            if (length + span_length(step) + 2 > sizeof path->text) {
                return false;
            }
            path->text[length++] = '/';
            memcpy(path->text + length, step.start, span_length(step));
            length += span_length(step);
        }
    }
    path->text[length] = '\0';
    return true;
}

/* False if it would be too long. */
static bool path_in(const Listing *listing, Span name, Path *path)
{
    return path_join(path, span_of(""), span_of(listing->path)) &&
           walk(path, strlen(listing->path), name);
}

static bool add_spelling(const Listing *listing, Span name)
{
    Archive *archive = listing->archive;
    Path path;
    return !path_in(listing, name, &path) ||
           loose_index_add(&archive->index, path.text, archive->entries.count - 1);
}

/* For the last entry. A zip does not say in which code page a name is, so each is tried; and 3MF
 * stores a space as %20. */
static bool add_spellings(const Listing *listing, Span name)
{
    enum { MOST_LEGACY_NAMES = 10000 }; /* each costs as much as a dozen others */
    Path other;
    bool going = add_spelling(listing, name);
    if (going && path_join(&other, span_of(""), name) && path_decode_percents(other.text)) {
        going = add_spelling(listing, span_of(other.text));
    }
    if (!unicode_may_be_legacy(name) || listing->archive->legacy_names++ >= MOST_LEGACY_NAMES) {
        return going;
    }
    for (size_t page = 0; going && page < CODE_PAGE_COUNT; page++) {
        going = !code_page_to_utf8(page, name, other.text, sizeof other.text) ||
                add_spelling(listing, span_of(other.text));
    }
    return going;
}

static bool is_within_limits(const Archive *archive, const char **why)
{
    if (archive->entries.count >= LIMIT_ARCHIVE_FILES) {
        *why = "it holds more than the limit of 100000 files";
    } else if (archive->unpacked_bytes > LIMIT_MODEL_BYTES) {
        *why = "it unpacks to more than the limit of 4096 MiB";
    } else if (archive->unpacked_bytes > LIMIT_FREELY_PACKED_BYTES &&
               archive->unpacked_bytes / LIMIT_PACKING_RATIO > archive->volumes.items[0].size) {
        *why = "it unpacks to more than the limit of 100 times its size";
    } else {
        return true;
    }
    return false;
}

static bool take_entry(void *context, ZipEntry listed, const char **why)
{
    const Listing *listing = context;
    Archive *archive = listing->archive;
    Path path;
    archive->unpacked_bytes +=
        listed.size > LIMIT_MODEL_BYTES ? LIMIT_MODEL_BYTES + 1 : listed.size;
    if (!is_within_limits(archive, why)) {
        return false;
    }
    if (!path_in(listing, listed.name, &path) || strcmp(path.text, listing->path) == 0 ||
        span_starts_with(listed.name, "__MACOSX") ||
        span_starts_with(span_of(path_name(path.text)), "._")) {
        return true;
    }
    const ArchiveEntry entry = {span_copy(span_of(path.text)), listed.size,
                                archive->volumes.count - 1, listed.number};
    const bool is_held = entry.path && ARRAY_PUSH(&archive->entries, entry);
    free(is_held ? NULL : entry.path);
    if (!is_held ||
        !name_table_add(&archive->entry_of_path, span_of(path.text), archive->entries.count - 1) ||
        !add_spellings(listing, listed.name)) {
        *why = "out of memory";
        return false;
    }
    return true;
}

bool archive_add(Archive *archive, Bytes zip, const char *path, const char **why)
{
    const ArchiveVolume volume = {unzip_open(zip, why), zip.size};
    if (!volume.unzip) {
        return false;
    }
    if (!ARRAY_PUSH(&archive->volumes, volume)) {
        unzip_close(volume.unzip);
        *why = "out of memory";
        return false;
    }
    archive->path = archive->path ? archive->path : path;
    return unzip_list(volume.unzip, take_entry, &(Listing){archive, path}, why);
}

bool archive_add_inner(Archive *archive, const char **why)
{
    bool going = true;
    for (size_t i = 0, count = archive->entries.count; going && i < count; i++) {
        const ArchiveEntry entry = archive->entries.items[i];
        Bytes inner;
        going = !span_is(span_of(path_extension(entry.path)), ".zip") ||
                (archive_read(archive, &entry, LIMIT_MODEL_BYTES, &inner, why) &&
                 archive_add(archive, inner, entry.path, why));
    }
    return going;
}

const ArchiveEntry *archive_entry(const Archive *archive, const char *path)
{
    size_t index = 0;
    return name_table_find(&archive->entry_of_path, span_of(path), &index)
               ? &archive->entries.items[index]
               : NULL;
}

const ArchiveEntry *archive_find(const Archive *archive, const char *referrer, const char *name)
{
    Path wanted;
    if (!path_join(&wanted, span_of(""), span_of(referrer)) || !walk(&wanted, 0, span_of("..")) ||
        !walk(&wanted, 0, span_of(name))) {
        return NULL;
    }
    size_t index = 0;
    const bool is_found = name_table_find(&archive->entry_of_path, span_of(wanted.text), &index) ||
                          loose_index_find(&archive->index, wanted.text, &index);
    return is_found ? &archive->entries.items[index] : NULL;
}

const ArchiveEntry *archive_find_from_root(const Archive *archive, const char *name)
{
    Path root;
    Path decoded;
    snprintf(root.text, sizeof root.text, "%.4000s/file", archive->path);
    const ArchiveEntry *entry = archive_find(archive, root.text, name);
    if (!entry && path_join(&decoded, span_of(""), span_of(name)) &&
        path_decode_percents(decoded.text)) {
        entry = archive_find(archive, root.text, decoded.text);
    }
    return entry;
}

bool archive_read(const Archive *archive, const ArchiveEntry *entry, uint64_t size_limit,
                  Bytes *bytes, const char **why)
{
    enum { DEFLATES_BEST_RATIO = 1032 };
    const ArchiveVolume volume = archive->volumes.items[entry->volume];
    *bytes = (Bytes){0};
    if (entry->size > size_limit || entry->size / DEFLATES_BEST_RATIO > volume.size) {
        *why = entry->size > size_limit ? "it unpacks to more than the limit for its kind"
                                        : "the zip is damaged";
        return false;
    }
    char *data = (double)entry->size < memory_size() ? malloc((size_t)entry->size + 1) : NULL;
    *why = "out of memory";
    if (!data || !unzip_read(volume.unzip, entry->number, data, why)) {
        free(data);
        return false;
    }
    data[entry->size] = '\0';
    *bytes = (Bytes){data, (size_t)entry->size};
    return true;
}

void archive_release(Archive *archive)
{
    for (size_t i = 0; i < archive->volumes.count; i++) {
        unzip_close(archive->volumes.items[i].unzip);
    }
    for (size_t i = 0; i < archive->entries.count; i++) {
        free(archive->entries.items[i].path);
    }
    free(archive->volumes.items);
    free(archive->entries.items);
    name_table_release(&archive->entry_of_path);
    loose_index_release(&archive->index);
    *archive = (Archive){0};
}
