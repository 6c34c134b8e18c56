#include "formats/assimp/helper_hiding.h"

#include "formats/assimp/helper_mending.h"

bool node_is_hidden(const HelperSource *source, const struct aiNode *node, bool parent_is_hidden)
{
    const bool inherits = source->inherits_hiding &&
                          metadata_number(node->mMetaData, "Visibility Inheritance", 1) != 0;
    return metadata_number(node->mMetaData, "Visibility", 1) == 0 ||
           metadata_number(node->mMetaData, "Show", 1) == 0 || (inherits && parent_is_hidden);
}

/* Game engines take "Rock_LOD0" and "Rock_LOD1" for one thing's levels. False for any other name.
 * Assimp puts nodes of its own above one that has pivots, and adds to the name for those. */
static bool split_level(const struct aiNode *node, Span *stem, bool *is_finest)
{
    const char *added = strstr(node->mName.data, "_$AssimpFbx$");
    *stem = added ? (Span){node->mName.data, added} : span_of(node->mName.data);
    const char *end = stem->end;
    *is_finest = true;
    for (; stem->end > stem->start && is_digit(stem->end[-1]); stem->end--) {
        *is_finest &= stem->end[-1] == '0';
    }
    return stem->end < end && (span_ends_with(*stem, "_LOD") || span_ends_with(*stem, "LOD_") ||
                               span_is(*stem, "LOD"));
}

Siblings siblings_of(const struct aiNode *parent)
{
    Siblings siblings = {.parent = parent};
    for (unsigned i = 0; i < parent->mNumChildren; i++) {
        Span stem;
        bool is_finest = false;
        if (split_level(parent->mChildren[i], &stem, &is_finest) && is_finest) {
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
    if (siblings->finest.name_count == 0) {
        return siblings->parent->mName.data[0] == LOD_GROUP_MARK && child > 0;
    }
    return split_level(siblings->parent->mChildren[child], &stem, &is_finest) && !is_finest &&
           name_table_find(&siblings->finest, stem, &unused);
}

void siblings_release(Siblings *siblings)
{
    name_table_release(&siblings->finest);
}
