/* Where a light's depth map looks. Geometry alone: no GL here. */
#ifndef VITRINE_RENDER_SHADOW_FRUSTUM_H
#define VITRINE_RENDER_SHADOW_FRUSTUM_H

#include "scene/view.h"

/* False for glass, and for a floor or backdrop with nothing behind it to shade. */
bool shadow_is_cast_by(const Surface *surface, const Light *light, const Pose *pose);

/* The tightest view from the light that holds its casters, which is what makes the map's texels
 * and its bias the same share of any scene, large or small. False if there are no casters. */
bool shadow_frustum_fit(const Light *light, const Pose *pose, View *view);

#endif
