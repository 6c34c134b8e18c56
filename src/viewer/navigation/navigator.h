/* Moves a viewer's camera: by held keys, in glides, and past a scene's walls. */
#ifndef VITRINE_VIEWER_NAVIGATION_NAVIGATOR_H
#define VITRINE_VIEWER_NAVIGATION_NAVIGATOR_H

#include "viewer/core/viewer.h"
#include "viewer/navigation/guard.h"
#include "viewer/navigation/motion.h"

/* Starts zeroed. */
typedef struct Navigator {
    Motions motions;
    bool is_flying;
    bool passes_through_walls;
    Guard guard;
    double advanced_until;

    bool is_gliding;
    Camera glide_from, glide_to;
    double glide_began;
} Navigator;

/* Up to the present. A camera that `is_free` is not guarded, whatever the user has chosen. */
void navigator_advance(Navigator *navigator, Viewer *viewer, bool is_free, double now);

/* True if the camera will go on moving by itself. */
bool navigator_is_moving(const Navigator *navigator);

/* Before the user moves the camera: it ends a tour or a glide. */
void navigator_take_over(Navigator *navigator, Viewer *viewer);

/* After the camera has been put somewhere. With `is_new_scene`, after that too. */
void navigator_reset(Navigator *navigator, Viewer *viewer, bool is_new_scene);

void navigator_toggle_flying(Navigator *navigator, Viewer *viewer);

/* Both glide there. The first keeps the target, and the second the eye. */
void navigator_look_from(Navigator *navigator, Viewer *viewer, vec2s angles_degrees, double now);
void navigator_look_at(Navigator *navigator, Viewer *viewer, vec3s target, double now);

/* As zoom_toward does. */
void navigator_zoom(Navigator *navigator, Viewer *viewer, float aspect, vec2s point, float factor);

#endif
