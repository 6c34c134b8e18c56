#include "teaching/submission_timer.h"

#include "render/frame.h"
#include "system/system.h"

static double seconds_to_draw(const Viewer *viewer, const Settings *settings,
                              const Viewport *viewport)
{
    glFinish();
    const double start = system_seconds();
    frame_draw(viewer->renderer, &viewer->pose, settings, viewport, viewer->report);
    glFinish();
    return system_seconds() - start;
}

void submission_times_update(SubmissionTimes *times, const Viewer *viewer, Rect area)
{
    enum { FIRST_TRIES = 4 };
    static const double NEW_SHARE = 0.25;
    const Renderer *renderer = viewer->renderer;
    const Rect corner = {0, viewer->height - renderer->buffer_height, renderer->buffer_width,
                         renderer->buffer_height};
    const Viewport viewport = viewer_viewport(viewer, area, corner);
    const size_t ways = renderer->plan.has_vertex_buffers ? SUBMISSIONS : SUBMIT_BUFFERS;
    Settings settings = viewer->settings;
    for (size_t way = 0; way < ways; way++) {
        double *seconds = &times->seconds[way];
        settings.submission = (Submission)way;
        if (*seconds == 0) {
            *seconds = INFINITY;
            for (int tries = 0; tries < FIRST_TRIES; tries++) {
                *seconds = fmin(*seconds, seconds_to_draw(viewer, &settings, &viewport));
            }
        } else if (way == times->frames % ways) {
            *seconds += NEW_SHARE * (seconds_to_draw(viewer, &settings, &viewport) - *seconds);
        }
    }
    times->frames++;
}
