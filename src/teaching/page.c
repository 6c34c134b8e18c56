#include "teaching/page.h"

#include "teaching/captions.h"
#include "teaching/depth_panel.h"
#include "teaching/lesson_panel.h"
#include "teaching/probe_panel.h"

bool page_start(Page *page, const ViewerOptions *options, const LessonOptions *lesson_options,
                const Shipped *shipped, Report *report)
{
    *page = (Page){.lesson_options = lesson_options};
    if (!viewer_start(&page->viewer, options, shipped, report)) {
        return false;
    }
    page->glyphs = glyphs_create();
    return page->glyphs || report_out_of_memory(report, NOWHERE);
}

void page_release(Page *page)
{
    glyphs_release(page->glyphs);
    viewer_release(&page->viewer);
    *page = (Page){0};
}

bool page_show(Page *page, Scene *scene, int lesson, bool keeps_camera, Report *report)
{
    Viewer *viewer = &page->viewer;
    viewer_take_scene(viewer, scene, keeps_camera);
    if (page->classroom.lesson) {
        viewer->settings = viewer->options->settings;
    }
    page->classroom = (Classroom){0};
    return (lesson == 0 ||
            classroom_begin(&page->classroom, viewer, lesson, page->lesson_options, report)) &&
           viewer_upload(viewer, report);
}

void page_show_nothing(Page *page)
{
    page->classroom = (Classroom){0};
    viewer_show_nothing(&page->viewer);
}

Area page_picture(const Page *page)
{
    const Area whole = {0, 0, (float)page->viewer.width, (float)page->viewer.height};
    return page->classroom.lesson ? lesson_panel_picture(whole.width, whole.height) : whole;
}

Canvas page_canvas(const Page *page)
{
    return canvas_of(page->glyphs, page->viewer.width, page->viewer.height);
}

Canvas page_picture_canvas(const Page *page)
{
    Canvas canvas = page_canvas(page);
    canvas.width = page_picture(page).width;
    canvas.height = page_picture(page).height;
    return canvas;
}

/* An area counts from the top of the page, and GL from the bottom. */
static Rect pixels_of(const Page *page, Area area)
{
    return (Rect){(int)area.x, page->viewer.height - (int)(area.y + area.height), (int)area.width,
                  (int)area.height};
}

bool page_allows_previews(const Page *page)
{
    const Settings *settings = &page->viewer.settings;
    return !page->classroom.lesson && !page->is_probing && !page->shows_depth_map &&
           settings->stage == STAGE_ALL && settings->style == DRAW_SOLID &&
           (settings->pipeline == PIPELINE_SHADER || settings->pipeline == PIPELINE_FIXED);
}

void page_take_readings(Page *page)
{
    const Rect picture = pixels_of(page, page_picture(page));
    if (classroom_extra(&page->classroom) == EXTRA_TIMING) {
        submission_times_update(&page->classroom.times, &page->viewer, picture);
    }
    if (page->is_probing) {
        page->reading = probe_read(&page->viewer, picture, page->probe_point);
    }
}

static Viewport viewport_in(const Page *page, Area area, TileRequest request)
{
    Viewport viewport = viewer_viewport(&page->viewer, pixels_of(page, area), request.tile);
    viewport.jitter = request.jitter;
    viewport.background = request.background ? *request.background : viewport.background;
    return viewport;
}

bool page_draw_scene(const Page *page, TileRequest request, float preview_scale)
{
    Viewport picture = viewport_in(page, page_picture(page), request);
    if (classroom_extra(&page->classroom) != EXTRA_FRUSTUM) {
        return viewer_draw(&page->viewer, &picture, preview_scale);
    }
    /* The lesson's own camera is seen from outside, and then looked through. */
    const View subject = classroom_subject(&page->classroom);
    Viewport inset = viewport_in(page, lesson_panel_inset(page_picture(page)), request);
    picture.subject = inset.subject = &subject;
    inset.looks_through_subject = true;
    return viewer_draw(&page->viewer, &picture, 0) && viewer_draw(&page->viewer, &inset, 0);
}

void page_draw_on_picture(const Page *page, bool with_captions)
{
    const Canvas canvas = page_picture_canvas(page);
    const Renderer *renderer = page->viewer.renderer;
    const Settings *settings = &page->viewer.settings;
    const Shadow *shadow =
        renderer->shadowed ? &renderer->shadows[light_set_first(renderer->shadowed)] : NULL;
    if (settings->stage == STAGE_DEPTH) {
        canvas_fill(page_picture(page), (vec4s){{0, 0, 0, 1}});
        depth_panel_draw(shadow, page_picture(page), (vec2s){{0.5F, 0.5F}});
    } else if (page->shows_depth_map || classroom_extra(&page->classroom) == EXTRA_DEPTH_MAP) {
        depth_panel_draw_in_corner(&canvas, shadow);
    }

    if (with_captions || page->classroom.lesson) {
        if (renderer_pipeline(renderer, settings) == PIPELINE_SPLIT) {
            captions_draw_divider(&canvas, settings);
        }
        captions_draw_omissions(&canvas, settings, (int)renderer->glass.runs.count);
    }
}

void page_draw_panels(Page *page)
{
    const Canvas canvas = page_canvas(page);
    const Area picture = page_picture(page);
    if (page->classroom.lesson) {
        lesson_panel_draw(&canvas, &page->classroom, !page->is_probing);
    }
    if (page->is_probing) {
        probe_panel_draw(&canvas, &page->reading, picture,
                         page->classroom.lesson || page->probe_point.x < picture.width / 2);
    }
}

bool page_draw(void *page, TileRequest request)
{
    const bool drawn = page_draw_scene(page, request, 0);
    const Canvas canvas = page_canvas(page);
    canvas_begin(&canvas, request.tile);
    page_draw_on_picture(page, false);
    page_draw_panels(page);
    canvas_end();
    return drawn;
}
