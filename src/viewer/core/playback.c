#include "viewer/core/playback.h"

static const double SLOWEST = 1.0 / 16;
static const double FASTEST = 64;
static const double GLIDE_SECONDS = 1;

Playback playback_start(Moment moment, double now)
{
    return (Playback){.moment = moment, .speed = 1, .counted_until = now, .swing_is_held = true};
}

void playback_advance(Playback *playback, double now)
{
    const double passed =
        playback->is_paused ? 0 : (now - playback->counted_until) * playback->speed;
    playback->counted_until = now;
    playback->moment.seconds += passed;
    playback->tour_seconds += passed;
    if (!playback->swing_is_held) {
        playback->moment.swing = swing_at(playback->swing, now);
    }
}

void playback_change_speed(Playback *playback, int doublings)
{
    playback->speed = fmin(fmax(ldexp(playback->speed, doublings), SLOWEST), FASTEST);
}

void playback_swing(Playback *playback, double now)
{
    const float from = playback->moment.swing;
    playback->swing = playback->swing_is_held ? (Swing){now, from, from < 1}
                                              : swing_reversed(playback->swing, now);
    playback->swing_is_held = false;
}

void playback_begin_tour(Playback *playback, Camera camera, double now)
{
    playback->is_touring = true;
    playback->is_paused = false;
    playback->tour_seconds = 0;
    playback->tour_began_at = now;
    playback->before_tour = camera;
}

Camera playback_tour_camera(const Playback *playback, const Scene *scene)
{
    const Camera *from = &playback->before_tour;
    const Camera camera = scene_tour_camera(scene, *from, playback->tour_seconds);
    const float share = glm_smoothstep(
        0, 1, (float)((playback->counted_until - playback->tour_began_at) / GLIDE_SECONDS));
    return camera_between(from, &camera, share);
}

bool playback_is_moving(const Playback *playback, const Scene *scene)
{
    return (!playback->is_paused && (scene->is_animated || playback->is_touring)) ||
           (scene->has_hinges && !playback->swing_is_held &&
            swing_is_moving(playback->swing, playback->counted_until));
}
