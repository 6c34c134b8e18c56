#include "viewer/refinement.h"

#include "system/memory.h"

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
    display_lists_add_levels(&viewer->renderer->lists, viewer->scene);
    renderer_forget_pose(viewer->renderer);
}

static void start_photos(Viewer *viewer)
{
    const Viewport viewport = viewer_viewport(viewer, viewer_whole(viewer), viewer_whole(viewer));
    sharpener_start(viewer->sharpener, &viewer->pose, &viewport);
}

Refinement refinement_poll(Viewer *viewer, bool has_previews)
{
    Refinement news = REFINED_NOTHING;
    start_levels(viewer, has_previews, false);
    if (viewer->level_job && level_job_is_done(viewer->level_job)) {
        take_levels(viewer);
        news = REFINED_SPEED;
    }
    if (sharpener_deliver(viewer->sharpener, false, viewer->report)) {
        news = REFINED_PICTURE;
    }
    start_photos(viewer);
    if (news != REFINED_NOTHING && !refinement_is_busy(viewer)) {
        memory_trim();
    }
    return news;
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
