/* A large part's triangles in small groups that lie near each other and face much the same way, so
 * that a pass can leave out whole groups; or a cloud's points. src/model/optimize/ makes them. */
#ifndef VITRINE_MODEL_MESH_CLUSTERS_H
#define VITRINE_MODEL_MESH_CLUSTERS_H

#include "base/core/array.h"
#include "base/core/cone.h"

typedef struct Cluster {
    Box bounds;
    Cone faces;   /* of its triangles' fronts */
    Cone normals; /* of its vertices */
    uint32_t first_index, index_count;
    bool is_strip;
    /* A cloud's clusters are layers, each of which doubles the points in one cell. This is the
     * distance between the points of the layers before it; infinity for the first. */
    float spacing_without;
} Cluster;

typedef struct Clusters {
    ARRAY(Cluster) list;
    uint32_t *indices; /* into the mesh's vertices */
    bool is_solid;     /* closed and facing outward, so that its backs cannot be seen */
} Clusters;

/* NULL is allowed. */
void clusters_release(Clusters *clusters);

#endif
