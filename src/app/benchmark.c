#include "app/benchmark.h"

#include "app/start.h"
#include "base/system.h"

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

static bool draw(Viewer *viewer, bool has_window)
{
    const Renderer *renderer = viewer->renderer;
    const Rect whole = {0, 0, viewer->width, viewer->height};
    const int width = renderer->buffer_width;
    const int height = renderer->buffer_height;
    /* No full frame is ever noted as slow, so only --sketch always makes this a sketch. */
    viewer->sketch_scale = has_window ? viewer_sketch_scale(viewer, STIR_CAMERA) : 0;
    bool drawn = true;
    for (int i = 0; drawn && i < rect_tile_count(whole, width, height); i++) {
        drawn =
            viewer_draw_tile(viewer, rect_tile(whole, width, height, i), glms_vec2_zero(), NULL);
    }
    if (has_window) {
        glutSwapBuffers();
    }
    glFinish();
    return drawn;
}

static bool orbit(Viewer *viewer, bool has_window, Times *times)
{
    const Options *options = viewer->options;
    double clock = system_seconds();
    bool drawn = draw(viewer, has_window);
    times->first_frame = lap(&clock);
    for (int frame = 0; drawn && frame < options->benchmark_frames; frame++) {
        camera_orbit(&viewer->camera, 360.0F / (float)options->benchmark_frames, 0);
        viewer->playback.moment.seconds += 1 / options->frames_per_second;
        drawn = (!viewer->scene->is_animated || viewer_pose(viewer, viewer->report)) &&
                draw(viewer, has_window);
        const double seconds = lap(&clock);
        pace_note_sketch(&viewer->pace, STIR_CAMERA, seconds);
        times->orbit += seconds;
        times->slowest_frame = fmax(times->slowest_frame, seconds);
    }
    return drawn;
}

static void print(const Viewer *viewer, bool has_window, Times times)
{
    const int frames = viewer->options->benchmark_frames;
    const Statistics last = viewer->renderer->statistics;
    printf(viewer->options->json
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
        display_lists_catch_up(&start.viewer.renderer->lists, INFINITY);
        Times times = {.read = start.read_seconds, .upload = start.show_seconds + lap(&clock)};
        done = orbit(&start.viewer, start.has_window, &times);
        if (done) {
            print(&start.viewer, start.has_window, times);
        }
    }
    start_release(&start);
    return done;
}
