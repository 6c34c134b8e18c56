#include "formats/assimp/helper_hiding.h"

#include "formats/assimp/helper_mending.h"

/* Assimp puts nodes of its own above one that has pivots, and adds this to the name for those. */
static const char ADDED_BY_ASSIMP[] = "_$AssimpFbx$";

bool node_is_hidden(const HelperSource *source, const struct aiNode *node, bool parent_is_hidden)
{
    const bool inherits = source->inherits_hiding &&
                          metadata_number(node->mMetaData, "Visibility Inheritance", 1) != 0;
    return metadata_number(node->mMetaData, "Visibility", 1) == 0 ||
           metadata_number(node->mMetaData, "Show", 1) == 0 || (inherits && parent_is_hidden);
}

/* Game engines take "Rock_LOD0" and "Rock_LOD1" for one thing's levels. False for any other name.
 */
static bool split_level(const struct aiNode *node, Span *stem, bool *is_finest)
{
    const char *added = strstr(node->mName.data, ADDED_BY_ASSIMP);
    *stem = added ? (Span){node->mName.data, added} : span_of(node->mName.data);
    const char *end = stem->end;
    *is_finest = true;
    for (; stem->end > stem->start && is_digit(stem->end[-1]); stem->end--) {
        *is_finest &= stem->end[-1] == '0';
    }
    return stem->end < end && (span_ends_with(*stem, "_LOD") || span_ends_with(*stem, "LOD_") ||
                               span_is(*stem, "LOD"));
}

static bool is_hidden_itself(const HelperSource *source, const struct aiNode *node)
{
    while (node->mNumChildren == 1 && strstr(node->mName.data, ADDED_BY_ASSIMP)) {
        node = node->mChildren[0];
    }
    return node_is_hidden(source, node, false);
}

/* A level that is hidden does not count, or nothing of the thing would show. */
Siblings siblings_of(const HelperSource *source, const struct aiNode *parent)
{
    Siblings siblings = {.parent = parent};
    for (unsigned i = parent->mNumChildren; i-- > 0;) {
        Span stem;
        bool is_finest = false;
        if (is_hidden_itself(source, parent->mChildren[i])) {
            continue;
        }
        const bool is_named_finest =
            split_level(parent->mChildren[i], &stem, &is_finest) && is_finest;
        if (is_named_finest || siblings.finest.name_count == 0) {
            siblings.chosen = i;
        }
        if (is_named_finest) {
            name_table_add(&siblings.finest, stem, i);
        }
    }
    return siblings;
}

bool siblings_have_finer(const Siblings *siblings, unsigned child)
{
    Span stem;
    bool is_finest = false;
    size_t unused = 0;
    if (siblings->parent->mName.data[0] == LOD_GROUP_MARK) {
        return child != siblings->chosen;
    }
    return split_level(siblings->parent->mChildren[child], &stem, &is_finest) && !is_finest &&
           name_table_find(&siblings->finest, stem, &unused);
}

void siblings_release(Siblings *siblings)
{
    name_table_release(&siblings->finest);
}
