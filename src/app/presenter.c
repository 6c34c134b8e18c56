#include "app/presenter.h"

#include "app/desktop.h"
#include "base/system.h"

#include <GL/freeglut.h>

/* The pause after which all counts as at rest, and a sketch gives way to a full frame. */
static const double REST_SECONDS = 0.25;

/* The longest that input waits for a full frame, or for display lists to be compiled. */
static const double PATIENCE_SECONDS = 0.1;

static Stir stir_of(Presenter *presenter, const Viewer *viewer, double now)
{
    if (!camera_equal(&viewer->camera, &presenter->drawn_camera)) {
        presenter->drawn_camera = viewer->camera;
        presenter->moved_at = now;
    }
    if (now - presenter->moved_at < REST_SECONDS) {
        return STIR_CAMERA;
    }
    if (now - presenter->touched_at < REST_SECONDS && viewer_sketch_scale(viewer, STIR_INPUT) > 0) {
        return STIR_INPUT;
    }
    return playback_is_moving(&viewer->playback, viewer->scene) ? STIR_ANIMATION : STIR_NONE;
}

/* False if it gave way to input, which it does only where a sketch can answer that instead. */
static bool draw_full_frame(Viewer *viewer)
{
    Interruption *interruption = &viewer->renderer->lists.interruption;
    if (viewer_sketch_scale(viewer, STIR_CAMERA) > 0) {
        *interruption =
            (Interruption){desktop_has_input, system_seconds() + PATIENCE_SECONDS, false};
    }
    viewer_draw(viewer);
    const bool is_finished = !interruption->has_happened;
    *interruption = (Interruption){0};
    return is_finished;
}

bool presenter_draw(Presenter *presenter, Viewer *viewer)
{
    /* A large model can be orbited as a sketch while its display lists are still being made. */
    Stir stir = stir_of(presenter, viewer, system_seconds());
    if (display_lists_catch_up(&viewer->renderer->lists,
                               stir == STIR_CAMERA ? 0 : PATIENCE_SECONDS)) {
        pace_expect_slow_frames(&viewer->pace);
        stir = stir == STIR_CAMERA ? STIR_CAMERA : STIR_INPUT;
    }

    const double start = system_seconds();
    viewer->sketch_scale = viewer_sketch_scale(viewer, stir);
    const bool is_sketch = viewer->sketch_scale > 0;
    if (is_sketch) {
        viewer_draw(viewer);
        viewer->sketch_scale = 0;
    } else if (!draw_full_frame(viewer)) {
        pace_expect_slow_frames(&viewer->pace);
        return false;
    }
    glutSwapBuffers();
    glFinish();
    if (is_sketch) {
        pace_note_sketch(&viewer->pace, stir, system_seconds() - start);
    } else {
        pace_note_full_frame(&viewer->pace, system_seconds() - start);
    }
    return !is_sketch;
}
