#include "model/assets/loose_index.h"

#include "base/core/loose_key.h"
#include "base/core/path.h"

#include <stdlib.h>

bool loose_index_add(LooseIndex *index, const char *path, size_t entry)
{
    char *key = loose_key_of(span_of(path_name(path)));
    char *copy = span_copy(span_of(path));
    size_t family = index->families.count;
    const bool has_family =
        key && (name_table_find(&index->family_of_name, span_of(key), &family) ||
                (ARRAY_PUSH(&index->families, 0) &&
                 name_table_add(&index->family_of_name, span_of(key), family)));
    free(key);
    if (!has_family || !copy ||
        !ARRAY_PUSH(&index->spellings, (Spelling){copy, entry, index->families.items[family]})) {
        free(copy);
        return false;
    }
    index->families.items[family] = index->spellings.count;
    return true;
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

bool loose_index_find(const LooseIndex *index, const char *wanted, size_t *entry)
{
    enum { MOST_COMPARED = 1000 };
    char *key = loose_key_of(span_of(path_name(wanted)));
    size_t family = 0;
    const bool is_found = key && name_table_find(&index->family_of_name, span_of(key), &family);
    free(key);
    size_t best = 0;
    size_t link = is_found ? index->families.items[family] : 0;
    const bool has_any = link > 0;
    for (int i = 0; link > 0 && i < MOST_COMPARED; i++) {
        const Spelling *spelling = &index->spellings.items[link - 1];
        const size_t score = likeness(spelling->path, wanted);
        if (score >= best) {
            best = score;
            *entry = spelling->entry;
        }
        link = spelling->namesake;
    }
    return has_any;
}

void loose_index_release(LooseIndex *index)
{
    for (size_t i = 0; i < index->spellings.count; i++) {
        free(index->spellings.items[i].path);
    }
    free(index->spellings.items);
    free(index->families.items);
    name_table_release(&index->family_of_name);
    *index = (LooseIndex){0};
}
