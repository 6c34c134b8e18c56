/* What lets large meshes be drawn with less work. It needs no GL, so the thread that loads a scene
 * adds it. A mesh for which there is no memory does without, and is only slower. */
#ifndef VITRINE_SCENE_SHORTCUTS_H
#define VITRINE_SCENE_SHORTCUTS_H

#include "scene/scene.h"

/* Gives clusters to the large parts that are opaque and have none yet. */
void shortcuts_add_clusters(Scene *scene);

/* Gives a coarse copy to the meshes that take far more than their share of a sketch. */
void shortcuts_add_coarse_meshes(Scene *scene);

#endif
