/* What lets large meshes be drawn with less work. It needs no GL, so the thread that loads a scene
 * adds it. A mesh for which there is no memory does without, and is only slower. */
#ifndef VITRINE_SCENE_CORE_OPTIMIZATIONS_H
#define VITRINE_SCENE_CORE_OPTIMIZATIONS_H

#include "model/optimize/cluster_build.h"
#include "scene/core/scene.h"

/* Gives clusters to the large parts that are opaque and have none yet. */
void scene_add_clusters(Scene *scene);

/* For the scene's mesh, or a level of it. */
Freedom scene_freedom_of(const Scene *scene, const Mesh *mesh);

#endif
