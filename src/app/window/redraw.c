#include "app/window/redraw.h"

#include "app/window/compose.h"
#include "base/system/system.h"
#include "viewer/desktop/input.h"

#include <GL/freeglut.h>

/* The pause after which all counts as at rest, and a preview gives way to a full frame. */
static const double REST_SECONDS = 0.25;

/* The longest that input waits for a full frame, or for display lists to be compiled. */
static const double PATIENCE_SECONDS = 0.1;

static FrameCause cause_of(const Session *session, Activity *activity, double now)
{
    const Viewer *viewer = &session->page.viewer;
    const Camera camera = viewer_shown_camera(viewer);
    const float section = viewer->settings.section.share;
    if (!camera_equal(&camera, &activity->drawn_camera) || section != activity->drawn_section) {
        activity->drawn_camera = camera;
        activity->drawn_section = section;
        activity->moved_at = now;
    }
    if (now - activity->moved_at < REST_SECONDS) {
        return CAUSE_CAMERA;
    }
    if (now - activity->touched_at < REST_SECONDS &&
        session_preview_scale(session, CAUSE_INPUT) > 0) {
        return CAUSE_INPUT;
    }
    return viewer_is_animated(viewer) ? CAUSE_ANIMATION : CAUSE_NONE;
}

/* False if it gave way to input, which it does only where a preview can answer that instead. */
static bool draw_full_frame(Session *session, const Menu *menu)
{
    Interruption *interruption = &session->page.viewer.renderer->lists.pacing.interruption;
    if (session_preview_scale(session, CAUSE_CAMERA) > 0) {
        *interruption =
            (Interruption){input_is_waiting, system_seconds() + PATIENCE_SECONDS, false};
    }
    compose_window(session, menu, 0);
    const bool is_finished = !interruption->has_happened;
    *interruption = (Interruption){0};
    return is_finished;
}

bool redraw(Session *session, const Menu *menu, Activity *activity)
{
    /* A large model can be orbited as a preview while its display lists are still being made. */
    FrameCause cause = cause_of(session, activity, system_seconds());
    if (display_lists_catch_up(&session->page.viewer.renderer->lists,
                               cause == CAUSE_CAMERA ? 0 : PATIENCE_SECONDS)) {
        preview_policy_expect_slow_frames(&session->previews);
        cause = cause == CAUSE_CAMERA ? CAUSE_CAMERA : CAUSE_INPUT;
    }

    const double start = system_seconds();
    const float scale = session_preview_scale(session, cause);
    const bool is_preview = scale > 0;
    if (is_preview) {
        compose_window(session, menu, scale);
    } else if (!draw_full_frame(session, menu)) {
        preview_policy_expect_slow_frames(&session->previews);
        return false;
    }
    /* Swapping may wait for the monitor, which is no measure of the drawing. */
    glFinish();
    const double seconds = system_seconds() - start;
    glutSwapBuffers();
    glFinish();
    if (is_preview) {
        preview_policy_note_preview(&session->previews, cause, seconds);
    } else {
        preview_policy_note_full_frame(&session->previews, seconds);
    }
    return !is_preview;
}
