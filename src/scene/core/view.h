/* The matrices for one picture of a pose. */
#ifndef VITRINE_SCENE_CORE_VIEW_H
#define VITRINE_SCENE_CORE_VIEW_H

#include "base/core/rect.h"
#include "scene/core/pose.h"

typedef struct View {
    mat4s eye_from_world;
    mat4s clip_from_eye;
} View;

/* Six planes that face inward. */
typedef struct Frustum {
    vec4s planes[6];
} Frustum;

Frustum frustum_of(View view);

/* The same planes in the coordinates of a mesh. */
Frustum frustum_in_mesh(const Frustum *frustum, mat4s world_from_mesh);

/* False only if the box is wholly behind one plane. Testing its corners instead would lose a box
 * that crosses the view with every corner outside. */
bool frustum_meets_box(const Frustum *frustum, Box box);

/* The near and far planes hug the scene, which leaves the most depth precision for it. With a
 * `shallow_depth` buffer, the near plane keeps farther off. */
View view_from_camera(const Camera *camera, const Pose *pose, float aspect, bool shallow_depth);

/* For one draw of a recorded scene that is seen as its program saw it, in a picture of that size.
 */
View view_as_recorded(const Recorded *recorded, const RecordedDraw *draw, int width, int height);

/* Where a place is in the picture, from -1 to 1 across and up. False if it is behind the eye. */
bool view_project(View view, vec3s place, vec2s *point);

/* How many pixels a length of 1 covers at that place, in a picture of that height. */
float view_pixels_per_unit(View view, int height, vec3s place);

/* True if all of the box is beyond the near plane. */
bool view_is_before_box(View view, Box box);

bool view_equal(View a, View b);

/* Pixels of a `width` by `height` picture that hold all of the box that is in it. */
Rect view_pixels_of(View view, int width, int height, Box box);

/* The same picture with no near or far plane, and no use for the depth buffer. */
View view_without_depth(View view);

/* The part of a `width` by `height` picture that falls in `tile`, moved by `shift` pixels. */
View view_crop(View view, int width, int height, Rect tile, vec2s shift);

#endif
