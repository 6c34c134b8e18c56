/* Sorts a large cloud's points into clusters, so that it can be thinned where it is dense. */
#ifndef VITRINE_MODEL_OPTIMIZE_CLOUD_LAYERS_H
#define VITRINE_MODEL_OPTIMIZE_CLOUD_LAYERS_H

#include "model/mesh/mesh.h"

/* For a part of points. NULL when memory runs out. */
Clusters *cloud_layers_create(const Mesh *mesh, const MeshPart *part);

#endif
