/* The viewer's picture: the scene, once or twice, and then the overlays. */
#include "app/lesson_page.h"
#include "app/overlay.h"
#include "app/probing.h"
#include "base/system.h"
#include "render/frame.h"
#include "render/sketch.h"

Shot viewer_shot(const Viewer *viewer, Area area, Rect tile)
{
    Shot shot = shot_of(viewer->scene, viewer->camera, (int)area.width, (int)area.height);
    shot.fog = viewer->fog;
    shot.tile =
        (Rect){tile.x - (int)area.x, tile.y - (viewer->height - (int)(area.y + area.height)),
               tile.width, tile.height};
    return shot;
}

static double seconds_to_draw(Viewer *viewer, const Settings *settings, const Shot *shot)
{
    glFinish();
    const double start = system_seconds();
    frame_draw(viewer->renderer, &viewer->pose, settings, shot, viewer->report);
    glFinish();
    return system_seconds() - start;
}

/* Each way at first, as the best of a few; from then on one a frame, in turn. */
static void time_submissions(Viewer *viewer)
{
    enum { FIRST_TRIES = 4 };
    static const double NEW_SHARE = 0.25;
    Classroom *classroom = &viewer->classroom;
    const Rect corner = {0, viewer->height - viewer->renderer->buffer_height,
                         viewer->renderer->buffer_width, viewer->renderer->buffer_height};
    const Shot shot = viewer_shot(viewer, lesson_page_picture(viewer), corner);
    const size_t ways = viewer->renderer->plan.has_vertex_buffers ? SUBMISSIONS : SUBMIT_BUFFERS;
    Settings settings = viewer->settings;
    for (size_t way = 0; way < ways; way++) {
        double *seconds = &classroom->seconds[way];
        settings.submission = (Submission)way;
        if (*seconds == 0) {
            *seconds = INFINITY;
            for (int tries = 0; tries < FIRST_TRIES; tries++) {
                *seconds = fmin(*seconds, seconds_to_draw(viewer, &settings, &shot));
            }
        } else if (way == classroom->frames_timed % ways) {
            *seconds += NEW_SHARE * (seconds_to_draw(viewer, &settings, &shot) - *seconds);
        }
    }
    classroom->frames_timed++;
}

static Extra extra_of(const Viewer *viewer)
{
    return viewer->classroom.lesson ? viewer->classroom.lesson->extra : EXTRA_NONE;
}

void viewer_take_readings(Viewer *viewer)
{
    if (extra_of(viewer) == EXTRA_TIMING) {
        time_submissions(viewer);
    }
    if (viewer->is_probing) {
        viewer->reading = probing_read(viewer, viewer->probe_point);
    }
}

/* Not while someone studies the picture, or how it is made. */
float viewer_sketch_scale(const Viewer *viewer, Stir stir)
{
    const Settings *settings = &viewer->settings;
    const bool may_sketch =
        !viewer->classroom.lesson && !viewer->is_probing && !viewer->shows_depth_map &&
        settings->stage == STAGE_ALL && settings->style == DRAW_SOLID &&
        (settings->pipeline == PIPELINE_SHADER || settings->pipeline == PIPELINE_FIXED);
    return may_sketch ? pace_sketch_scale(&viewer->pace, stir, viewer->options->sketching) : 0;
}

bool viewer_draw_tile(Viewer *viewer, Rect tile, vec2s jitter, const vec3s *background)
{
    const View subject = classroom_subject(&viewer->classroom);
    const bool has_subject = extra_of(viewer) == EXTRA_FRUSTUM;
    bool drawn = true;
    for (int inset = 0; drawn && inset <= has_subject; inset++) {
        Shot shot = viewer_shot(
            viewer, inset ? lesson_page_inset(viewer) : lesson_page_picture(viewer), tile);
        shot.jitter = jitter;
        shot.background = background ? *background : shot.background;
        shot.subject = has_subject ? &subject : NULL;
        shot.looks_through_subject = inset;
        drawn = viewer->sketch_scale > 0
                    ? sketch_draw(viewer->renderer, &viewer->pose, viewer->settings, shot,
                                  viewer->sketch_scale, viewer->report)
                    : frame_draw(viewer->renderer, &viewer->pose, &viewer->settings, &shot,
                                 viewer->report);
    }
    overlay_draw(viewer, tile);
    return drawn;
}
