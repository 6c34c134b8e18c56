#include "viewer/core/refinement.h"

#include "base/system/memory.h"

static void start_levels(Viewer *viewer, bool has_previews, bool is_waited_for)
{
    if (!viewer->has_started_levels && (has_previews || viewer->settings.detail == DETAIL_AUTO)) {
        viewer->level_job = level_job_start(viewer->scene, is_waited_for);
        viewer->has_started_levels = true;
    }
}

/* Lists for which there is no memory leave a finer level to be drawn. */
static void take_levels(Viewer *viewer)
{
    level_job_finish(viewer->level_job, viewer->scene);
    viewer->level_job = NULL;
    pieces_add_levels(&viewer->renderer->lists.pieces, viewer->scene);
    renderer_forget_pose(viewer->renderer);
}

static void start_photos(Viewer *viewer)
{
    const Viewport viewport = viewer_viewport(viewer, viewer_whole(viewer), viewer_whole(viewer));
    sharpener_start(viewer->sharpener, &viewer->pose, &viewport);
}

bool refinement_poll(Viewer *viewer, bool has_previews)
{
    start_levels(viewer, has_previews, false);
    const bool has_levels = viewer->level_job && level_job_is_done(viewer->level_job);
    if (has_levels) {
        take_levels(viewer);
    }
    const bool has_photos = sharpener_deliver(viewer->sharpener, false, viewer->report);
    start_photos(viewer);
    if ((has_levels || has_photos) && !refinement_is_busy(viewer)) {
        memory_trim();
    }
    return has_photos || (has_levels && viewer->settings.detail == DETAIL_AUTO);
}

bool refinement_is_busy(const Viewer *viewer)
{
    return viewer->level_job || sharpener_is_busy(viewer->sharpener);
}

void refinement_finish_levels(Viewer *viewer, bool has_previews)
{
    start_levels(viewer, has_previews, true);
    if (viewer->level_job) {
        take_levels(viewer);
    }
}

void refinement_finish_photos(Viewer *viewer)
{
    do {
        start_photos(viewer);
    } while (sharpener_deliver(viewer->sharpener, true, viewer->report));
}
