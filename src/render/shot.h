/* What to draw: a tile of a picture, at the bottom left of the back buffer. */
#ifndef VITRINE_RENDER_SHOT_H
#define VITRINE_RENDER_SHOT_H

#include "base/rect.h"
#include "scene/view.h"

typedef struct Shot {
    Camera camera;
    vec3s background;
    Fog fog;
    int width, height; /* of the whole picture */
    Rect tile;         /* it may reach beyond the picture; only what they share is drawn */
    vec2s jitter;      /* in pixels, for anti-aliasing */

    /* Or NULL. A second view: what is outside it is culled, and it is either looked through or
     * drawn as a frustum for the camera to see. */
    const View *subject;
    bool looks_through_subject;
} Shot;

/* All of the picture at once, with the scene's background and fog. */
static inline Shot shot_of(const Scene *scene, Camera camera, int width, int height)
{
    return (Shot){.camera = camera,
                  .background = scene->background,
                  .fog = scene->fog,
                  .width = width,
                  .height = height,
                  .tile = {0, 0, width, height}};
}

static inline float shot_aspect(const Shot *shot)
{
    return (float)shot->width / (float)shot->height;
}

#endif
