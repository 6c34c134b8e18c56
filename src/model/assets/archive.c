#include "model/assets/archive.h"

#include "base/core/unicode.h"
#include "base/system/memory.h"
#include "model/assets/unzip.h"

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

static bool join_family(Archive *archive, size_t index)
{
    ArchiveEntry *entry = &archive->entries.items[index];
    char *key = unicode_loose_key(span_of(path_name(entry->path)));
    size_t family = archive->families.count;
    const bool is_joined =
        key && (name_table_find(&archive->family_of_name, span_of(key), &family) ||
                (ARRAY_PUSH(&archive->families, 0) &&
                 name_table_add(&archive->family_of_name, span_of(key), family)));
    if (is_joined) {
        entry->namesake = archive->families.items[family];
        archive->families.items[family] = index + 1;
    }
    free(key);
    return is_joined;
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
    if (!path_join(&path, span_of(""), span_of(listing->path)) ||
        !walk(&path, strlen(listing->path), listed.name) || strcmp(path.text, listing->path) == 0 ||
        span_starts_with(listed.name, "__MACOSX") ||
        span_starts_with(span_of(path_name(path.text)), "._")) {
        return true;
    }
    const ArchiveEntry entry = {span_copy(span_of(path.text)),
                                listed.size,
                                archive->volumes.count - 1,
                                listed.place,
                                listed.number,
                                0};
    const bool is_held = entry.path && ARRAY_PUSH(&archive->entries, entry);
    free(is_held ? NULL : entry.path);
    if (!is_held ||
        !name_table_add(&archive->entry_of_path, span_of(path.text), archive->entries.count - 1) ||
        !join_family(archive, archive->entries.count - 1)) {
        *why = "out of memory";
        return false;
    }
    return true;
}

bool archive_add(Archive *archive, Bytes zip, const char *path, const char **why)
{
    if (!ARRAY_PUSH(&archive->volumes, zip)) {
        free(zip.data);
        *why = "out of memory";
        return false;
    }
    archive->path = archive->path ? archive->path : path;
    return unzip_list(zip, take_entry, &(Listing){archive, path}, why);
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

static bool are_alike(char a, char b)
{
    return (a | ' ') == (b | ' ');
}

/* The same folders at the end count for more than the same ones at the start. */
static size_t likeness(const char *a, const char *b)
{
    const size_t a_length = strlen(a);
    const size_t b_length = strlen(b);
    const size_t shorter = size_min(a_length, b_length);
    size_t folders = 0;
    size_t start = 0;
    for (size_t i = 1; i <= shorter && are_alike(a[a_length - i], b[b_length - i]); i++) {
        folders += a[a_length - i] == '/';
    }
    while (start < shorter && are_alike(a[start], b[start])) {
        start++;
    }
    return folders * LIMIT_PATH_BYTES + start;
}

const ArchiveEntry *archive_find(const Archive *archive, const char *referrer, const char *name)
{
    enum { MOST_COMPARED = 1000 };
    Path wanted;
    if (!path_join(&wanted, span_of(""), span_of(referrer)) || !walk(&wanted, 0, span_of("..")) ||
        !walk(&wanted, 0, span_of(name))) {
        return NULL;
    }
    const ArchiveEntry *best = archive_entry(archive, wanted.text);
    if (best) {
        return best;
    }
    char *key = unicode_loose_key(span_of(path_name(wanted.text)));
    size_t family = 0;
    size_t link = key && name_table_find(&archive->family_of_name, span_of(key), &family)
                      ? archive->families.items[family]
                      : 0;
    free(key);
    for (int i = 0; link > 0 && i < MOST_COMPARED;
         i++, link = archive->entries.items[link - 1].namesake) {
        const ArchiveEntry *entry = &archive->entries.items[link - 1];
        best = !best || likeness(entry->path, wanted.text) >= likeness(best->path, wanted.text)
                   ? entry
                   : best;
    }
    return best;
}

bool archive_read(const Archive *archive, const ArchiveEntry *entry, uint64_t size_limit,
                  Bytes *bytes, const char **why)
{
    enum { DEFLATES_BEST_RATIO = 1032 };
    const Bytes zip = archive->volumes.items[entry->volume];
    *bytes = (Bytes){0};
    if (entry->size > size_limit || entry->size / DEFLATES_BEST_RATIO > zip.size) {
        *why = entry->size > size_limit ? "it unpacks to more than the limit for its kind"
                                        : "the zip is damaged";
        return false;
    }
    char *data = (double)entry->size < memory_size() ? malloc((size_t)entry->size + 1) : NULL;
    *why = "out of memory";
    if (!data ||
        !unzip_read(zip,
                    (ZipEntry){.size = entry->size, .place = entry->place, .number = entry->number},
                    data, why)) {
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
        free(archive->volumes.items[i].data);
    }
    for (size_t i = 0; i < archive->entries.count; i++) {
        free(archive->entries.items[i].path);
    }
    free(archive->volumes.items);
    free(archive->entries.items);
    free(archive->families.items);
    name_table_release(&archive->entry_of_path);
    name_table_release(&archive->family_of_name);
    *archive = (Archive){0};
}
