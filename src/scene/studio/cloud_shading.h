/* Depth for a cloud of points that has no colours or normals, and would be a flat silhouette.
 *
 * Its normals are estimated, but may point either way, and GL lights a point from one side only. So
 * it takes its shade from a sphere map instead: the reflection that looks that up is the same for
 * both. It needs no more than OpenGL 1.1. */
#ifndef VITRINE_SCENE_STUDIO_CLOUD_SHADING_H
#define VITRINE_SCENE_STUDIO_CLOUD_SHADING_H

#include "scene/core/scene.h"

/* For the studio's model. A cloud for which there is no memory stays flat. */
void cloud_shading_add(Scene *scene);

#endif
