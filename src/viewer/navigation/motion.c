#include "viewer/navigation/motion.h"

#include <math.h>

static const float ORBIT_DEGREES_PER_SECOND = 90;
static const float ZOOM_DOUBLINGS_PER_SECOND = 2;
static const float DISTANCES_PER_SECOND = 0.5F;
static const double SHORTEST_TAP_SECONDS = 0.04;
static const double STEP_SECONDS = 1.0 / 6;

static void count_until(Motions *motions, double now)
{
    for (Motion motion = 0; motion < MOTION_COUNT; motion++) {
        motions->owed[motion] += motions->held[motion] ? now - motions->counted_until : 0;
    }
    motions->counted_until = now;
}

void motions_press(Motions *motions, Motion motion, double now)
{
    count_until(motions, now);
    if (!motions->held[motion]) {
        motions->held[motion] = true;
        motions->pressed_at[motion] = now;
    }
}

void motions_release(Motions *motions, Motion motion, double now)
{
    count_until(motions, now);
    if (motions->held[motion]) {
        motions->held[motion] = false;
        motions->owed[motion] +=
            fmax(SHORTEST_TAP_SECONDS - (now - motions->pressed_at[motion]), 0);
    }
}

void motions_step(Motions *motions, Motion motion)
{
    motions->owed[motion] += STEP_SECONDS;
}

bool motions_any_held(const Motions *motions)
{
    bool any = false;
    for (Motion motion = 0; motion < MOTION_COUNT; motion++) {
        any |= motions->held[motion];
    }
    return any;
}

static float take_seconds(Motions *motions, Motion forward, Motion backward)
{
    const double seconds = motions->owed[forward] - motions->owed[backward];
    motions->owed[forward] = motions->owed[backward] = 0;
    return (float)seconds;
}

bool motions_apply(Motions *motions, double now, Camera *camera, ZoomRange range, bool flies)
{
    count_until(motions, now);
    const float right = take_seconds(motions, MOTION_ORBIT_RIGHT, MOTION_ORBIT_LEFT);
    const float up = take_seconds(motions, MOTION_ORBIT_UP, MOTION_ORBIT_DOWN);
    const float out = take_seconds(motions, MOTION_ZOOM_OUT, MOTION_ZOOM_IN);
    const vec3s travel =
        glms_vec3_scale(vec3_of(take_seconds(motions, MOTION_RIGHT, MOTION_LEFT),
                                take_seconds(motions, MOTION_UP, MOTION_DOWN),
                                take_seconds(motions, MOTION_FORWARD, MOTION_BACK)),
                        DISTANCES_PER_SECOND);
    if (flies) {
        camera_look(camera, -right * ORBIT_DEGREES_PER_SECOND, -up * ORBIT_DEGREES_PER_SECOND);
    } else {
        camera_orbit(camera, right * ORBIT_DEGREES_PER_SECOND, up * ORBIT_DEGREES_PER_SECOND);
    }
    camera_travel(camera, travel.x, travel.y, travel.z, flies);
    camera_zoom(camera, exp2f(out * ZOOM_DOUBLINGS_PER_SECOND), range);
    return right != 0 || up != 0 || out != 0 || !vec3_is_zero(travel);
}
