/* Things that change with time. Each is a pure function of it, so a moment always looks the same.
 */
#ifndef VITRINE_SCENE_CORE_ANIMATION_H
#define VITRINE_SCENE_CORE_ANIMATION_H

#include "base/core/geometry.h"

#include <stddef.h>

typedef struct Moment {
    double seconds;
    float swing; /* how far the hinges are from where the scene has them: 0 to 1 */
} Moment;

/* How far something that repeats every `period` seconds has come: from 0 up to 1. A negative
 * period runs backward. */
double animation_progress(double seconds, double period);

/* A closed Catmull-Rom curve, which passes point i at a progress of i / count. `velocity` may be
 * NULL. */
Precise3 animation_curve(const Precise3 *points, size_t count, double progress, Precise3 *velocity);

/* Turns +X to `forward`, keeping +Y as upright as it can. */
mat4s animation_facing(vec3s forward);

/* The colour "rgb": red, green, blue and red again in six seconds. */
vec3s animation_hue(double seconds);

/* The hinges' travel since they were last told to turn round. Starts zeroed: at rest at 0. */
typedef struct Swing {
    double since_seconds;
    float from;
    bool is_outward;
} Swing;

float swing_at(Swing swing, double seconds);
bool swing_is_moving(Swing swing, double seconds);

/* From wherever it has come to. */
Swing swing_reversed(Swing swing, double seconds);

#endif
