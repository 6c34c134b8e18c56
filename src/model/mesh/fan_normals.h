/* The thorough way to normals: the faces round a rough point are sorted into fans. */
#ifndef VITRINE_MODEL_MESH_FAN_NORMALS_H
#define VITRINE_MODEL_MESH_FAN_NORMALS_H

#include "model/mesh/smoother.h"

/* Gives each fan a normal. With `splits_positions`, each normal also gets a position of the same
 * number, so that the draft is indexed once. False when memory runs out. */
bool fan_normals_assign(const Smoother *smoother, bool splits_positions);

#endif
