/* The quick way to normals, for a point that has one gentle fan of faces all round. */
#ifndef VITRINE_MODEL_MESH_MEAN_NORMALS_H
#define VITRINE_MODEL_MESH_MEAN_NORMALS_H

#include "model/mesh/smoother.h"

/* Gives those points' corners the mean of their faces' normals, and marks the other points as
 * rough. False when memory runs out. */
bool mean_normals_assign(Smoother *smoother);

#endif
