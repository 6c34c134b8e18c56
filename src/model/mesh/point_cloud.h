/* What can be told about the surface that a cloud of points was taken from. */
#ifndef VITRINE_MODEL_MESH_POINT_CLOUD_H
#define VITRINE_MODEL_MESH_POINT_CLOUD_H

#include "model/mesh/mesh.h"

/* The side of the square of surface that each point stands for, from a sample of them. 0 if they
 * are too few to tell. */
float cloud_spacing(const Mesh *mesh, const MeshPart *part);

/* Gives each point of a part that has a spacing the normal of the plane through its neighbours.
 * Nothing tells which side is outward. False when memory runs out. */
bool cloud_estimate_normals(Mesh *mesh, MeshPart *part);

#endif
