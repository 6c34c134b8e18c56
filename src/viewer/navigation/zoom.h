/* The wheel: zooming toward what is under the pointer, for as long as there is something to see. */
#ifndef VITRINE_VIEWER_NAVIGATION_ZOOM_H
#define VITRINE_VIEWER_NAVIGATION_ZOOM_H

#include "scene/core/view.h"

/* `point` is from -1 to 1 across the picture, and a factor below 1 moves closer. What is at the
 * point stays there, and the target moves to its depth. False, with the camera as it was, if the
 * picture would be one flat colour or the scene a dot. */
bool zoom_toward(Camera *camera, const Pose *pose, float aspect, vec2s point, float factor);

/* The same away from the target, which stays where it is. */
bool zoom_out(Camera *camera, const Pose *pose, float factor);

#endif
