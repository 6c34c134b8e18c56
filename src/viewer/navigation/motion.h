/* Movement for as long as a key is held. It goes by the clock, not by frames, so its speed is the
 * same on every machine. */
#ifndef VITRINE_VIEWER_NAVIGATION_MOTION_H
#define VITRINE_VIEWER_NAVIGATION_MOTION_H

#include "scene/core/camera.h"

typedef enum Motion {
    MOTION_NONE,
    MOTION_ORBIT_LEFT,
    MOTION_ORBIT_RIGHT,
    MOTION_ORBIT_UP,
    MOTION_ORBIT_DOWN,
    MOTION_ZOOM_IN,
    MOTION_ZOOM_OUT,
    MOTION_FORWARD,
    MOTION_BACK,
    MOTION_LEFT,
    MOTION_RIGHT,
    MOTION_UP,
    MOTION_DOWN,
    MOTION_COUNT
} Motion;

/* Starts zeroed. Times are in seconds. */
typedef struct Motions {
    bool held[MOTION_COUNT];
    double pressed_at[MOTION_COUNT];
    double owed[MOTION_COUNT]; /* time spent held that the camera has not yet moved for */
    double counted_until;
} Motions;

void motions_press(Motions *motions, Motion motion, double now);

/* However short the tap, it moves enough to be seen. */
void motions_release(Motions *motions, Motion motion, double now);

/* As if the key had been held for a moment; for the menu. */
void motions_step(Motions *motions, Motion motion);

bool motions_any_held(const Motions *motions);

/* Moves the camera for the time held since the last call. False if there was none.
 * A camera that `flies` turns where it stands, and goes the way it looks. */
bool motions_apply(Motions *motions, double now, Camera *camera, ZoomRange range, bool flies);

#endif
