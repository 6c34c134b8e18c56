/* The files in a zip, read in memory. Each is known by a path that starts with the zip's own, as in
 * "chair.zip/maps/oak.png", and nothing else can be reached by way of it. */
#ifndef VITRINE_MODEL_ASSETS_ARCHIVE_H
#define VITRINE_MODEL_ASSETS_ARCHIVE_H

#include "base/core/array.h"
#include "base/core/bytes.h"
#include "base/core/name_table.h"
#include "base/core/path.h"
#include "model/assets/loose_index.h"
#include "model/assets/unzip.h"

typedef struct ArchiveEntry {
    char *path;
    uint64_t size;
    size_t volume;
    uint64_t number; /* in that one's directory */
} ArchiveEntry;

typedef struct ArchiveVolume {
    Unzip *unzip;
    size_t size;
} ArchiveVolume;

/* Starts zeroed. */
typedef struct Archive {
    const char *path;             /* borrowed from the first call of archive_add */
    ARRAY(ArchiveVolume) volumes; /* the zip, and any that were inside it */
    ARRAY(ArchiveEntry) entries;
    NameTable entry_of_path;
    LooseIndex index;
    size_t legacy_names; /* how many are not UTF-8 */
    uint64_t unpacked_bytes;
} Archive;

bool archive_recognize(Bytes head);

/* Takes over the zip's bytes in any case. Folders, links and the litter of macOS are left out. */
bool archive_add(Archive *archive, Bytes zip, const char *path, const char **why);

/* Adds the files of the zips that are in it, as model sites pack an author's upload. */
bool archive_add_inner(Archive *archive, const char **why);

/* NULL if there is none. */
const ArchiveEntry *archive_entry(const Archive *archive, const char *path);

/* The file that the one at `referrer` most likely means by `name`, or NULL. Case, accents, code
 * pages and missing folders are forgiven. */
const ArchiveEntry *archive_find(const Archive *archive, const char *referrer, const char *name);

/* The same for a name that starts from the zip's root, as those in a 3MF package do. */
const ArchiveEntry *archive_find_from_root(const Archive *archive, const char *name);

/* Unpacks a file, for the caller to free. Any thread may call it. */
bool archive_read(const Archive *archive, const ArchiveEntry *entry, uint64_t size_limit,
                  Bytes *bytes, const char **why);

void archive_release(Archive *archive);

#endif
