/* One frame. The window and the PNG writer both draw through here. */
#ifndef VITRINE_RENDER_FRAME_H
#define VITRINE_RENDER_FRAME_H

#include "render/renderer.h"
#include "render/settings.h"

/* What to draw: a tile of a picture, at the bottom left of the back buffer. */
typedef struct Shot {
    Camera camera;
    vec3s background;
    int width, height; /* of the whole picture */
    Rect tile;
    vec2s jitter; /* in pixels, for anti-aliasing */
} Shot;

/* All of the picture at once, on the scene's background. */
Shot shot_of(const Scene *scene, Camera camera, int width, int height);

/* False, with an error, if memory runs out or GL reports one. */
bool frame_draw(Renderer *renderer, const Pose *pose, const Settings *settings, const Shot *shot,
                Report *report);

#endif
