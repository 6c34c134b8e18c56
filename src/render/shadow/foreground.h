/* The surfaces that are in the picture and near the camera, where a depth map's texels would show.
 * No GL here. */
#ifndef VITRINE_RENDER_SHADOW_FOREGROUND_H
#define VITRINE_RENDER_SHADOW_FOREGROUND_H

#include "scene/core/viewport.h"

/* Of all that the viewport has in view and no deeper than `depth`, after a transform. What is
 * hidden behind something else counts too. Empty if there is nothing. */
Box foreground_bounds(const Pose *pose, const Viewport *viewport, float depth, mat4s transform);

#endif
