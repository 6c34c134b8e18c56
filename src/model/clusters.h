/* A large part's triangles in small groups that lie near each other and face much the same way, so
 * that a pass can leave out whole groups. */
#ifndef VITRINE_MODEL_CLUSTERS_H
#define VITRINE_MODEL_CLUSTERS_H

#include "base/cone.h"
#include "model/mesh.h"

typedef struct Cluster {
    Box bounds;
    Cone faces;   /* of its triangles' fronts */
    Cone normals; /* of its vertices */
    uint32_t first_index, index_count;
    bool is_strip;
} Cluster;

struct Clusters {
    ARRAY(Cluster) list;
    uint32_t *indices; /* into the mesh's vertices */
    bool is_solid;     /* as part_is_solid says */
};

/* What may change without changing the picture; repeats.h says when it would. */
typedef enum Freedom {
    FREE_TO_CUT,  /* the triangles stay in the file's order */
    FREE_TO_SORT, /* their corners do */
    FREE_TO_STRIP,
} Freedom;

/* For a part of triangles. NULL when memory runs out. */
Clusters *clusters_create(const Mesh *mesh, const MeshPart *part, Freedom freedom);
void clusters_release(Clusters *clusters);

#endif
