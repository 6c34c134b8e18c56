/* OpenGL has no world, only an eye. This makes one for a frame, and a camera that looks at the
 * program's own from beside it. */
#ifndef VITRINE_TEACHING_RECORD_WORLD_H
#define VITRINE_TEACHING_RECORD_WORLD_H

#include "scene/core/scene.h"
#include "teaching/record/shape.h"

/* The program's gluLookAt if it has one, turned so that Y is up; else the eye's own space. */
mat4s world_eye_from_world(const Shape *main);

/* Fills in the frustum and the eye of `recorded`, whose lens is set. `bounds` is of the geometry.
 */
void world_place_frustum(Recorded *recorded, Box bounds);

/* It has the geometry and the program's camera in view. */
Camera world_outside_camera(const Recorded *recorded, Box bounds);

#endif
