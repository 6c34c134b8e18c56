#include "scene/core/animation.h"

static const double HUE_PERIOD_SECONDS = 6;
static const double SWING_SECONDS = 1.5;

double animation_progress(double seconds, double period)
{
    const double turns = seconds / period;
    const double progress = turns - floor(turns);
    return progress < 1 ? progress : 0;
}

Precise3 animation_curve(const Precise3 *points, size_t count, double progress, Precise3 *velocity)
{
    const double along = progress * (double)count;
    const double t = along - floor(along);
    const double weights[4] = {((2 - t) * t - 1) * t, (3 * t - 5) * t * t + 2,
                               ((4 - 3 * t) * t + 1) * t, (t - 1) * t * t};
    const double slopes[4] = {(4 - 3 * t) * t - 1, (9 * t - 10) * t, (8 - 9 * t) * t + 1,
                              (3 * t - 2) * t};
    Precise3 position = {{0}};
    Precise3 slope = {{0}};
    for (size_t i = 0; i < 4; i++) {
        const Precise3 point = points[((size_t)along + count + i - 1) % count];
        position = precise_add(position, precise_scale(point, weights[i] / 2));
        slope = precise_add(slope, precise_scale(point, slopes[i] / 2));
    }
    if (velocity) {
        *velocity = slope;
    }
    return position;
}

mat4s animation_facing(vec3s forward)
{
    mat4s turn = glms_mat4_identity();
    if (!vec3_is_zero(forward)) {
        const vec3s level = vec3_direction(vec3_widen(glms_vec3_cross(forward, vec3_of(0, 1, 0))));
        const vec3s side = vec3_is_zero(level) ? vec3_of(0, 0, 1) : level;
        turn.col[0] = glms_vec4(forward, 0);
        turn.col[1] = glms_vec4(glms_vec3_cross(side, forward), 0);
        turn.col[2] = glms_vec4(side, 0);
    }
    return turn;
}

vec3s animation_hue(double seconds)
{
    const float sixths = 6 * (float)animation_progress(seconds, HUE_PERIOD_SECONDS);
    return glms_vec3_clamp(
        vec3_of(fabsf(sixths - 3) - 1, 2 - fabsf(sixths - 2), 2 - fabsf(sixths - 4)), 0, 1);
}

float swing_at(Swing swing, double seconds)
{
    const float travelled = (float)((seconds - swing.since_seconds) / SWING_SECONDS);
    return glm_clamp_zo(swing.from + (swing.is_outward ? travelled : -travelled));
}

bool swing_is_moving(Swing swing, double seconds)
{
    return swing_at(swing, seconds) != (float)swing.is_outward;
}

Swing swing_reversed(Swing swing, double seconds)
{
    return (Swing){seconds, swing_at(swing, seconds), !swing.is_outward};
}
