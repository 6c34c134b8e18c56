/* Paths in a zip, for finding the one that is most like a name from another computer. */
#ifndef VITRINE_MODEL_ASSETS_LOOSE_INDEX_H
#define VITRINE_MODEL_ASSETS_LOOSE_INDEX_H

#include "base/core/array.h"
#include "base/core/name_table.h"

typedef struct Spelling {
    char *path;
    size_t entry;
    size_t namesake; /* an earlier one with much the same file name, as index + 1; or 0 */
} Spelling;

/* Starts zeroed. */
typedef struct LooseIndex {
    ARRAY(Spelling) spellings;
    NameTable family_of_name;
    ARRAY(size_t) families; /* the last spelling of each name, as index + 1 */
} LooseIndex;

/* An entry may be added under several paths. False when memory runs out. */
bool loose_index_add(LooseIndex *index, const char *path, size_t entry);

/* Case, accents, composition and missing folders are forgiven. False if no file has that name. */
bool loose_index_find(const LooseIndex *index, const char *wanted, size_t *entry);

void loose_index_release(LooseIndex *index);

#endif
