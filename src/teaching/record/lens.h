/* What can be told from a program's projection matrix, which may be any matrix at all. */
#ifndef VITRINE_TEACHING_RECORD_LENS_H
#define VITRINE_TEACHING_RECORD_LENS_H

#include "scene/core/view.h"

bool lens_is_perspective(const Lens *lens);

/* Its six planes in eye space, with unit normals: left, right, bottom, top, near, far. One that a
 * faulty matrix lacks keeps everything. */
Frustum lens_frustum(const Lens *lens);

/* How far a point is inside one of those, with what lies on it counted in. */
float lens_depth_within(vec4s plane, vec3s point);

/* True if both belong to one camera, as they do even where a program puts its transforms on the
 * projection stack. `main_from_other` then takes the one's eye space to the other's. */
bool lens_is_of_camera(const Lens *other, const Lens *main, mat4s *main_from_other);

/* False if it is not in perspective. */
bool lens_eye(const Lens *lens, vec3s *eye);

/* The corners of its frustum in eye space. If it has no proper depth, it is given `reach`. */
void lens_corners(const Lens *lens, float reach, vec3s corners[BOX_CORNERS]);

/* Positive if the triangle is counter-clockwise in the window. */
double lens_facing(const Lens *lens, vec3s a, vec3s b, vec3s c);

#endif
