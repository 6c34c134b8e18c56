/* What lets large meshes be drawn with less work. It needs no GL, so the thread that loads a scene
 * adds it. A mesh for which there is no memory does without, and is only slower. */
#ifndef VITRINE_SCENE_OPTIMIZATIONS_H
#define VITRINE_SCENE_OPTIMIZATIONS_H

#include "scene/scene.h"

/* Gives clusters to the large parts that are opaque and have none yet. */
void scene_add_clusters(Scene *scene);

/* Gives a low-detail copy to the meshes that take far more than their share of a preview. */
void scene_add_low_detail(Scene *scene);

#endif
