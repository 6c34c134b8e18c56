/* The tightest view from a light that holds its casters. That makes a depth map's texels, and its
 * bias, the same share of any scene, large or small. No GL here. */
#ifndef VITRINE_RENDER_SHADOW_SHADOW_FIT_H
#define VITRINE_RENDER_SHADOW_SHADOW_FIT_H

#include "render/shadow/shadow_casters.h"
#include "scene/core/view.h"

enum { CUBE_FACES = 6 };

View shadow_fit_parallel(const Casters *casters);

/* `bounds` are the casters', in the world. False if one frustum would be too wide to be sharp. */
bool shadow_fit_perspective(const Casters *casters, Box bounds, View *view);

/* The near and far planes of a cube of six views round the light. */
vec2s shadow_fit_cube_depths(const Casters *casters, Box bounds);

/* Face 2 * axis looks along -axis and the next along +axis. Its x and y are the two axes after that
 * one, in turn, which is what shadow.frag expects. */
View shadow_fit_cube_face(vec3s position, vec2s depths, size_t face);

#endif
