#include "app/commands/benchmark.h"

#include "app/commands/start.h"
#include "base/system/system.h"
#include "viewer/core/refinement.h"

#include <GL/freeglut.h>

/* In seconds. The first frame builds shaders and depth maps, and is not one of the orbit's. */
typedef struct Times {
    double read, upload, first_frame, orbit, slowest_frame;
} Times;

static double lap(double *clock)
{
    const double before = *clock;
    *clock = system_seconds();
    return *clock - before;
}

/* `preview_scale` is 0 for a full frame. */
static bool draw(Start *start, float preview_scale)
{
    Page *page = &start->page;
    const Rect whole = viewer_whole(&page->viewer);
    const int width = page->viewer.renderer->buffer_width;
    const int height = page->viewer.renderer->buffer_height;
    bool drawn = true;
    for (int i = 0; drawn && i < rect_tile_count(whole, width, height); i++) {
        const TileRequest request = {.tile = rect_tile(whole, width, height, i)};
        drawn = preview_scale > 0 ? page_draw_scene(page, request, preview_scale)
                                  : page_draw(page, request);
    }
    if (start->has_window) {
        glutSwapBuffers();
    }
    glFinish();
    return drawn;
}

/* No full frame is ever noted as slow, so only --preview always gives previews. */
static float preview_scale_of(const Start *start, const PreviewPolicy *previews, PreviewMode mode)
{
    return start->has_window && page_allows_previews(&start->page)
               ? preview_policy_scale(previews, CAUSE_CAMERA, mode)
               : 0;
}

static bool orbit(Start *start, const Options *options, Times *times)
{
    Viewer *viewer = &start->page.viewer;
    PreviewPolicy previews = {0};
    double clock = system_seconds();
    bool drawn = draw(start, preview_scale_of(start, &previews, options->preview_mode));
    times->first_frame = lap(&clock);
    for (int frame = 0; drawn && frame < options->benchmark_frames; frame++) {
        camera_orbit(&viewer->camera, 360.0F / (float)options->benchmark_frames, 0);
        viewer->playback.moment.seconds += 1 / options->frames_per_second;
        drawn = (!viewer->scene->is_animated || viewer_pose(viewer, viewer->report)) &&
                draw(start, preview_scale_of(start, &previews, options->preview_mode));
        const double seconds = lap(&clock);
        preview_policy_note_preview(&previews, CAUSE_CAMERA, seconds);
        times->orbit += seconds;
        times->slowest_frame = fmax(times->slowest_frame, seconds);
    }
    return drawn;
}

static void print(const Viewer *viewer, const Options *options, bool has_window, Times times)
{
    const int frames = options->benchmark_frames;
    const Statistics last = viewer->renderer->statistics;
    printf(options->json
               ? "{\"window\": %s, \"size\": [%d, %d], \"triangles\": %zu, \"frames\": %d, "
                 "\"read_ms\": %.2f, \"upload_ms\": %.2f, \"first_frame_ms\": %.2f, "
                 "\"frame_ms\": %.3f, \"slowest_frame_ms\": %.3f, \"fps\": %.2f}\n"
               : "in a window    %s\nsize           %dx%d\ntriangles      %zu\nframes         %d\n"
                 "read           %.0f ms\nupload         %.0f ms\nfirst frame    %.0f ms\n"
                 "mean frame     %.1f ms\nslowest frame  %.1f ms\nframes/second  %.1f\n",
           has_window ? "true" : "false", viewer->width, viewer->height,
           last.triangles_drawn + last.triangles_culled, frames, 1000 * times.read,
           1000 * times.upload, 1000 * times.first_frame, 1000 * times.orbit / frames,
           1000 * times.slowest_frame, frames / fmax(times.orbit, 1e-9));
}

bool benchmark_run(const char *path, const Options *options, const Shipped *shipped, Report *report)
{
    Start start;
    bool done = start_showing(&start, path, true, options, shipped, report);
    if (done) {
        double clock = system_seconds();
        refinement_finish_levels(&start.page.viewer, options->load.is_for_previews);
        refinement_finish_photos(&start.page.viewer);
        display_lists_catch_up(&start.page.viewer.renderer->lists, INFINITY);
        Times times = {.read = start.read_seconds, .upload = start.show_seconds + lap(&clock)};
        done = orbit(&start, options, &times);
        if (done) {
            print(&start.page.viewer, options, start.has_window, times);
        }
    }
    start_release(&start);
    return done;
}
