/* The matrices for one picture of a pose. */
#ifndef VITRINE_SCENE_VIEW_H
#define VITRINE_SCENE_VIEW_H

#include "base/rect.h"
#include "scene/pose.h"

typedef struct View {
    mat4s eye_from_world;
    mat4s clip_from_eye;
} View;

/* The near and far planes hug the scene, which leaves the most depth precision for it. */
View view_from_camera(const Camera *camera, const Pose *pose, float aspect);

/* The part of a `width` by `height` picture that falls in `tile`, moved by `shift` pixels. */
View view_crop(View view, int width, int height, Rect tile, vec2s shift);

#endif
