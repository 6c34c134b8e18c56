/* In the helper: what Assimp would lose or choke on in a file, mended in place before it reads. */
#ifndef VITRINE_FORMATS_ASSIMP_HELPER_MENDING_H
#define VITRINE_FORMATS_ASSIMP_HELPER_MENDING_H

#include "base/core/bytes.h"
#include "base/core/report.h"

/* Stands for the first letter in the name of an FBX node whose children are levels of detail. */
#define LOD_GROUP_MARK '\x7F'

/* What was seen on the way. */
typedef struct Mending {
    Report *report;          /* for warnings */
    bool states_opaque_mode; /* a COLLADA file says which way its transparency runs */
} Mending;

/* By the path's extension. The file keeps its length and its lines. */
void helper_mend(Bytes file, const char *path, Mending *mending);

#endif
