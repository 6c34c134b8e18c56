#include "model/mesh/clusters.h"

#include <stdlib.h>

void clusters_release(Clusters *clusters)
{
    if (clusters) {
        free(clusters->list.items);
        free(clusters->indices);
        free(clusters);
    }
}
