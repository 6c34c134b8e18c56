/* Sorts a large part's triangles into clusters. */
#ifndef VITRINE_MODEL_OPTIMIZE_CLUSTER_BUILD_H
#define VITRINE_MODEL_OPTIMIZE_CLUSTER_BUILD_H

#include "model/mesh/mesh.h"

/* A smaller part gains too little. */
enum { FEWEST_CLUSTERED_TRIANGLES = 20000 };

/* What may change without changing the picture; duplicate_faces.h says when it would. */
typedef enum Freedom {
    FREE_TO_CUT,  /* the triangles stay in the file's order */
    FREE_TO_SORT, /* their corners do */
    FREE_TO_STRIP,
} Freedom;

/* For a part of triangles. NULL when memory runs out. */
Clusters *clusters_create(const Mesh *mesh, const MeshPart *part, Freedom freedom);

#endif
