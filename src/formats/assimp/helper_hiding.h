/* In the helper: the nodes that their author does not mean to be seen. */
#ifndef VITRINE_FORMATS_ASSIMP_HELPER_HIDING_H
#define VITRINE_FORMATS_ASSIMP_HELPER_HIDING_H

#include "base/core/name_table.h"
#include "formats/assimp/helper_source.h"

/* `parent_is_hidden` is what this gave for its parent. */
bool node_is_hidden(const HelperSource *source, const struct aiNode *node, bool parent_is_hidden);

/* A node's children, for telling which are coarser levels of detail. */
typedef struct Siblings {
    const struct aiNode *parent;
    unsigned chosen;  /* if it is an LOD group, the child that is shown */
    NameTable finest; /* the names that come before "LOD0" */
} Siblings;

Siblings siblings_of(const HelperSource *source, const struct aiNode *parent);
bool siblings_have_finer(const Siblings *siblings, unsigned child);
void siblings_release(Siblings *siblings);

#endif
