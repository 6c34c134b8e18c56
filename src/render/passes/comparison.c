#include "render/passes/comparison.h"

#include <stdlib.h>

static void draw_with(Frame frame, bool uses_shaders, Rect region, void (*draw)(const Frame *frame))
{
    frame.uses_shaders = uses_shaders;
    frame.region = region;
    if (!rect_is_empty(region)) {
        draw(&frame);
    }
}

/* Fills the region both ways, and then puts DIFFERENCE_GAIN times the difference there. */
static void draw_difference(const Frame *frame, void (*draw)(const Frame *frame))
{
    const Rect region = frame->region;
    const size_t size = (size_t)region.width * (size_t)region.height * 3;
    GLubyte *pixels = array_allocate(size, 2);
    if (!pixels) {
        report_out_of_memory(frame->report, NOWHERE);
        return;
    }
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    for (size_t shaders = 0; shaders < 2; shaders++) {
        draw_with(*frame, shaders, region, draw);
        gl_read_pixels(region, pixels + shaders * size);
    }
    for (size_t i = 0; i < size; i++) {
        pixels[i] =
            (GLubyte)int_min(abs(pixels[i] - pixels[size + i]) * DIFFERENCE_GAIN, UINT8_MAX);
    }
    glDisable(GL_DEPTH_TEST);
    glWindowPos2i(region.x, region.y);
    glDrawPixels(region.width, region.height, GL_RGB, GL_UNSIGNED_BYTE, pixels);
    glEnable(GL_DEPTH_TEST);
    free(pixels);
}

void comparison_draw(const Frame *frame, void (*draw)(const Frame *frame))
{
    const Viewport *viewport = frame->viewport;
    const Plan *plan = &frame->renderer->plan;
    const PipelineChoice choice = renderer_pipeline(frame->renderer, frame->settings);
    const int split = (int)roundf(frame->settings->split * (float)viewport->width);
    const int divider = choice == PIPELINE_FIXED   ? viewport->width
                        : choice == PIPELINE_SPLIT ? split
                                                   : 0;
    if (choice != PIPELINE_DIFFERENCE) {
        draw_with(*frame, true, viewport_columns(viewport, divider, viewport->width), draw);
    } else if (!rect_is_empty(frame->region)) {
        draw_difference(frame, draw);
    }
    /* The plan is asked again, because a shader may just have failed to build. */
    draw_with(*frame, false,
              viewport_columns(viewport, 0, plan->shaders ? divider : viewport->width), draw);
}
