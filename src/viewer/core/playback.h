/* The window's clocks: the animation's, the tour's and the hinges'. `now` is real time in seconds.
 */
#ifndef VITRINE_VIEWER_CORE_PLAYBACK_H
#define VITRINE_VIEWER_CORE_PLAYBACK_H

#include "scene/core/scene.h"

typedef struct Playback {
    Moment moment;
    double speed;
    bool is_paused;
    double counted_until;

    Swing swing;        /* by real time, so that hinges move while paused too */
    bool swing_is_held; /* where --hinges put it, until it is first told to move */

    bool is_touring;
    double tour_seconds;
    double tour_began_at;
    Camera before_tour;
} Playback;

Playback playback_start(Moment moment, double now);
void playback_advance(Playback *playback, double now);

/* By a factor of two, between 1/16 and 64. */
void playback_change_speed(Playback *playback, int doublings);

void playback_swing(Playback *playback, double now);
void playback_begin_tour(Playback *playback, Camera camera, double now);

/* It glides over from where the camera was. */
Camera playback_tour_camera(const Playback *playback, const Scene *scene);

/* True if the next frame would differ from the last. */
bool playback_is_moving(const Playback *playback, const Scene *scene);

#endif
