/* How sharp each of a scene's images has to be for one picture. No GL here. */
#ifndef VITRINE_SCENE_CORE_TEXEL_NEED_H
#define VITRINE_SCENE_CORE_TEXEL_NEED_H

#include "scene/core/viewport.h"

/* Gives each part of the textured meshes its `texture_stretch`, if the scene has photographs. */
void scene_measure_stretch(Scene *scene);

/* Fills in, by Image.id, how many pixels one unit of a photograph's coordinates could cover:
 * infinity if there is no telling, and 0 if it is out of view. */
void texel_need_find(const Pose *pose, const Viewport *viewport, float *pixels);

#endif
