/* Keeps an orbiting camera out of a scene's walls and above its ground.
 *
 * The camera keeps the distance that the user gave it, and is only drawn from nearer while
 * something is in the way. What it is looking at is never in the way, even if the target is inside
 * that. */
#ifndef VITRINE_VIEWER_NAVIGATION_GUARD_H
#define VITRINE_VIEWER_NAVIGATION_GUARD_H

#include "scene/core/ray.h"

enum { MOST_SUBJECTS = 16 };

/* Starts zeroed, for each scene. */
typedef struct Guard {
    bool is_engaged; /* not until the camera leaves the scene's own view, which is its author's */
    bool is_surveyed;
    float ground; /* its height, or minus infinity */

    /* What is looked at: things with these bounds, and whatever is this near the target. */
    Box subjects[MOST_SUBJECTS];
    size_t subject_count;
    Box cover; /* of those among them that the target is hidden inside */
    float subject_radius;
    vec3s origin; /* of the rays; a little in front of the target, which may lie on a wall */

    Camera camera;     /* as it was last allowed */
    float goal, reach; /* how far off it may be, and how far it has eased */
} Guard;

/* Takes the camera's place as it is, after a jump to it. */
void guard_reset(Guard *guard, const Camera *camera);

/* For a camera that may have moved in those seconds. It is put back where it cannot go.
 * Returns the farthest that it may be drawn from its target. */
float guard_update(Guard *guard, const Pose *pose, Camera *camera, float seconds);

/* Then zooming out does nothing. */
bool guard_holds_back(const Guard *guard);

bool guard_is_easing(const Guard *guard);

/* For flying: how far an eye at `from` gets toward `to`, sliding along whatever it meets. */
vec3s guard_slide(const Pose *pose, vec3s from, vec3s to);

#endif
