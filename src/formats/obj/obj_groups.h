/* An OBJ file's `o` and `g`, as the draft's groups. */
#ifndef VITRINE_FORMATS_OBJ_OBJ_GROUPS_H
#define VITRINE_FORMATS_OBJ_OBJ_GROUPS_H

#include "model/mesh/draft.h"

/* Starts zeroed. */
typedef struct ObjGroups {
    char object[256], group[256];
    unsigned number;
    bool is_stale; /* the names have changed since `number` was found */
} ObjGroups;

/* A new object ends the group too. */
void obj_groups_start_object(ObjGroups *groups, Span name);
void obj_groups_start_group(ObjGroups *groups, Span name);

/* Brings `number` up to date, for an element. False with an error. */
bool obj_groups_choose(ObjGroups *groups, Draft *draft);

/* Settles the names, once all are known: "object/group" only where neither would do alone. */
void obj_groups_finish(Draft *draft);

#endif
