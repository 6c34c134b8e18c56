/* Normals for polygons that came without. */
#ifndef VITRINE_MODEL_MESH_NORMALS_H
#define VITRINE_MODEL_MESH_NORMALS_H

#include "model/mesh/draft_repair.h"

/* Gives a normal to each polygon corner of a repaired draft that has none, and keeps its survey
 * true. */
bool normals_fill(Draft *draft, Survey *survey);

#endif
