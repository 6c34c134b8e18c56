/* A camera and the picture that it fills. One tile of that is drawn at a time, at the bottom left
 * of the back buffer. */
#ifndef VITRINE_SCENE_CORE_VIEWPORT_H
#define VITRINE_SCENE_CORE_VIEWPORT_H

#include "base/core/rect.h"
#include "scene/core/view.h"

typedef struct Viewport {
    Camera camera;
    vec3s background;
    Fog fog;
    int width, height; /* of the whole picture */
    Rect tile;         /* it may reach beyond the picture; only what they share is drawn */
    vec2s jitter;      /* in pixels, for anti-aliasing */

    double seconds; /* of the animation */
} Viewport;

/* All of the picture at once, with the scene's background and fog. */
static inline Viewport viewport_of(const Scene *scene, Camera camera, int width, int height)
{
    return (Viewport){.camera = camera,
                      .background = scene->background,
                      .fog = scene->fog,
                      .width = width,
                      .height = height,
                      .tile = {0, 0, width, height}};
}

static inline float viewport_aspect(const Viewport *viewport)
{
    return (float)viewport->width / (float)viewport->height;
}

/* How large a pixel is in the world, at a distance of 1; or at any, for an orthographic camera. */
static inline float viewport_pixel_size(const Viewport *viewport)
{
    const vec2s half = camera_half_extent(&viewport->camera, viewport_aspect(viewport));
    return 2 * half.y / (float)viewport->height;
}

/* The picture's columns from `left` up to `right`, where they are in the back buffer. */
static inline Rect viewport_columns(const Viewport *viewport, int left, int right)
{
    const Rect tile = viewport->tile;
    return rect_intersection((Rect){left - tile.x, -tile.y, right - left, viewport->height},
                             (Rect){0, 0, tile.width, tile.height});
}

#endif
