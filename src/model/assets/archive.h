/* The files in a zip, read in memory. Each is known by a path that starts with the zip's own, as in
 * "chair.zip/maps/oak.png", and nothing else can be reached by way of it. */
#ifndef VITRINE_MODEL_ASSETS_ARCHIVE_H
#define VITRINE_MODEL_ASSETS_ARCHIVE_H

#include "base/core/array.h"
#include "base/core/bytes.h"
#include "base/core/name_table.h"
#include "base/core/path.h"

typedef struct ArchiveEntry {
    char *path;
    uint64_t size;
    size_t volume;
    uint64_t place, number; /* in that one's directory */
    size_t namesake;        /* an earlier one with much the same name, as index + 1; or 0 */
} ArchiveEntry;

/* Starts zeroed. */
typedef struct Archive {
    const char *path;     /* borrowed from the first call of archive_add */
    ARRAY(Bytes) volumes; /* the zip, and any that were inside it */
    ARRAY(ArchiveEntry) entries;
    NameTable entry_of_path;
    NameTable family_of_name;
    ARRAY(size_t) families; /* the last entry of each name */
    uint64_t unpacked_bytes;
} Archive;

bool archive_recognize(Bytes head);

/* Takes over the zip's bytes in any case. Folders, links and the litter of macOS are left out. */
bool archive_add(Archive *archive, Bytes zip, const char *path, const char **why);

/* Adds the files of the zips that are in it, as model sites pack an author's upload. */
bool archive_add_inner(Archive *archive, const char **why);

/* NULL if there is none. */
const ArchiveEntry *archive_entry(const Archive *archive, const char *path);

/* The file that the one at `referrer` most likely means by `name`, or NULL. Case, accents and
 * missing folders are forgiven. */
const ArchiveEntry *archive_find(const Archive *archive, const char *referrer, const char *name);

/* Unpacks a file, for the caller to free. Any thread may call it. */
bool archive_read(const Archive *archive, const ArchiveEntry *entry, uint64_t size_limit,
                  Bytes *bytes, const char **why);

void archive_release(Archive *archive);

#endif
