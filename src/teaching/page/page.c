#include "teaching/page/page.h"

#include "teaching/page/captions.h"
#include "teaching/page/depth_panel.h"
#include "teaching/page/lab_panel.h"
#include "teaching/page/lab_picture.h"
#include "teaching/page/lab_probe.h"
#include "teaching/page/lesson_panel.h"
#include "teaching/page/lesson_picture.h"
#include "teaching/page/probe_panel.h"
#include "teaching/page/slider_panel.h"

bool page_start(Page *page, const ViewerOptions *options, const LessonOptions *lesson_options,
                const Shipped *shipped, Report *report)
{
    *page = (Page){.school = {lesson_options, options, shipped},
                   .has_light_theme = lesson_options->has_light_theme,
                   .hides_panels = lesson_options->hides_panels};
    if (!viewer_start(&page->viewer, options, shipped, report)) {
        return false;
    }
    page->glyphs = glyphs_create();
    return page->glyphs || report_out_of_memory(report, NOWHERE);
}

void page_release(Page *page)
{
    classroom_close(page->classroom);
    glyphs_release(page->glyphs);
    viewer_release(&page->viewer);
    *page = (Page){0};
}

bool page_show(Page *page, Scene *scene, const char *path, int lesson, bool keeps_camera,
               Report *report)
{
    Viewer *viewer = &page->viewer;
    /* A lesson starts from the options, and what it has turned does not outlast it. */
    const bool is_lesson =
        scene->lesson || lesson > 0 ||
        (page->school.options->file && strcmp(path, page->school.options->file) == 0);
    Settings settings =
        is_lesson || page->classroom || page->lab ? viewer->options->settings : viewer->settings;
    Classroom *classroom =
        is_lesson ? classroom_open(page->school, path, lesson, scene, &settings, report) : NULL;
    if (is_lesson && !classroom) {
        scene_release(scene);
        return false;
    }
    classroom_close(page->classroom);
    page->classroom = classroom;
    page->lab = NULL;
    viewer->settings = settings;
    viewer_take_scene(viewer, scene, keeps_camera);
    if (!viewer_upload(viewer, report)) {
        page_show_nothing(page);
        return false;
    }
    return true;
}

void page_show_nothing(Page *page)
{
    classroom_close(page->classroom);
    page->classroom = NULL;
    page->lab = NULL;
    viewer_show_nothing(&page->viewer);
}

/* A program starts as it draws itself, unless the options say otherwise. */
static Settings settings_for_lab(const Page *page)
{
    const GivenSettings given = page->school.options->given;
    Settings settings = page->viewer.options->settings;
    settings.pipeline = given & knob_setting_bit("pipeline") ? settings.pipeline : PIPELINE_FIXED;
    settings.shadows = given & knob_setting_bit("shadows") ? settings.shadows : SHADOWS_OFF;
    settings.detail = DETAIL_FULL;
    settings.culls = settings.cascades = false;
    return settings;
}

bool page_show_lab(Page *page, Lab *lab, Report *report)
{
    if (!page->lab) {
        page_show_nothing(page);
        page->viewer.settings = settings_for_lab(page);
        page->lab = lab;
    }
    if (!lab_picture_show(lab, &page->viewer, report)) {
        viewer_show_nothing(&page->viewer);
        return false;
    }
    return true;
}

Area page_picture(const Page *page)
{
    const Area whole = {0, 0, (float)page->viewer.width, (float)page->viewer.height};
    if (page->lab && !page->hides_panels) {
        const Canvas canvas = page_canvas(page);
        return lab_panel_layout(&canvas, page->lab).picture;
    }
    return page->classroom && !page->hides_panels ? lesson_panel_picture(whole.width, whole.height)
                                                  : whole;
}

Canvas page_canvas(const Page *page)
{
    return canvas_of(page->glyphs, page->viewer.width, page->viewer.height, page->pixel_scale);
}

Canvas page_picture_canvas(const Page *page)
{
    Canvas canvas = page_canvas(page);
    const Area picture = page_picture(page);
    canvas.width = picture.width;
    canvas.height = picture.height;
    return canvas;
}

Rect page_picture_pixels(const Page *page)
{
    const Area area = page_picture(page);
    return (Rect){(int)area.x, page->viewer.height - (int)(area.y + area.height), (int)area.width,
                  (int)area.height};
}

bool page_allows_previews(const Page *page)
{
    const Settings *settings = &page->viewer.settings;
    return !page->classroom && !page->lab && !page->is_probing && !page->shows_depth_map &&
           settings->stage == STAGE_ALL && settings->style == DRAW_SOLID &&
           (settings->pipeline == PIPELINE_SHADER || settings->pipeline == PIPELINE_FIXED);
}

static Viewport viewport_for(const Page *page, TileRequest request)
{
    static const vec3s LIGHT_BACKGROUND = {{0.86F, 0.88F, 0.91F}};
    Viewport viewport = viewer_viewport(&page->viewer, page_picture_pixels(page), request.tile);
    viewport.jitter = request.jitter;
    if (request.background || (page->classroom && page->has_light_theme)) {
        viewport.background = request.background ? *request.background : LIGHT_BACKGROUND;
    }
    return viewport;
}

bool page_take_readings(Page *page)
{
    const Viewport viewport =
        viewport_for(page, (TileRequest){.tile = viewer_whole(&page->viewer)});
    if (page->classroom && lesson_picture_time_next(page->classroom, &page->viewer, &viewport)) {
        return false;
    }
    sharpener_hold_pixels(page->viewer.sharpener, page->is_probing);
    if (page->is_probing && page->lab && page->viewer.scene->recorded) {
        page->reading =
            lab_probe_read(page->lab, &page->viewer, page_picture_pixels(page), page->probe_point);
    } else if (page->is_probing) {
        page->reading =
            page->classroom
                ? lesson_picture_probe(page->classroom, &page->viewer, &viewport, page->probe_point)
                : probe_read(&page->viewer, page_picture_pixels(page), page->probe_point);
    }
    return true;
}

bool page_draw_scene(const Page *page, TileRequest request, float preview_scale)
{
    const Viewport viewport = viewport_for(page, request);
    if (page->classroom) {
        return lesson_picture_draw(page->classroom, &page->viewer, &viewport);
    }
    /* The probe tells of the file's own triangles. */
    Viewer viewer = page->viewer;
    viewer.settings.detail = page->is_probing ? DETAIL_FULL : viewer.settings.detail;
    return viewer_draw(&viewer, &viewport, preview_scale);
}

static void draw_depth_map(const Page *page, const Canvas *canvas)
{
    const Renderer *renderer = page->viewer.renderer;
    const Shadow *shadow =
        renderer->shadowed ? &renderer->shadows[light_set_first(renderer->shadowed)] : NULL;
    if (page->viewer.settings.stage == STAGE_DEPTH) {
        canvas_fill(page_picture(page), (vec4s){{0, 0, 0, 1}});
        depth_panel_draw(shadow, page_picture(page), (vec2s){{0.5F, 0.5F}});
    } else if (page->shows_depth_map) {
        depth_panel_draw_in_corner(canvas, shadow);
    }
}

void page_draw_on_picture(const Page *page, bool with_captions)
{
    const Canvas canvas = page_picture_canvas(page);
    const Renderer *renderer = page->viewer.renderer;
    Settings settings = page->viewer.settings;
    const ShaderPair *pair = page->classroom ? &page->classroom->pair : &renderer->pair;
    if (page->lab) {
        lab_picture_draw_marks(page->lab, &page->viewer, &canvas, !page->hides_panels);
    }
    if (page->classroom) {
        settings.stage = STAGE_ALL; /* its own calls tell of that */
    } else {
        draw_depth_map(page, &canvas);
    }
    if ((with_captions || page->classroom || page->lab) && !page->hides_panels) {
        settings.pipeline = renderer_pipeline(renderer, &settings);
        captions_draw_pipelines(&canvas, &settings, pair, page->classroom != NULL);
        captions_draw_omissions(&canvas, &settings, (int)renderer->glass.runs.count);
    }
    if (page->classroom) {
        lesson_panel_draw_notes(&canvas, page->classroom, !page->hides_panels);
    } else if (with_captions && !page->hides_panels) {
        slider_panel_draw(&canvas, pair);
    }
}

void page_draw_panels(Page *page)
{
    const Canvas canvas = page_canvas(page);
    const Area picture = page_picture(page);
    Area table = {page->probe_point.x < picture.width / 2 ? picture.width / 2 : 0, 0,
                  picture.width / 2, picture.height};
    if (page->classroom && !page->hides_panels) {
        lesson_panel_draw(&canvas, theme_of(page->has_light_theme), page->classroom,
                          !page->is_probing);
        table = (Area){picture.width, 0, canvas.width - picture.width, canvas.height};
    } else if (page->lab && !page->hides_panels) {
        lab_panel_draw(&canvas, page->lab, !page->is_probing);
        table = (Area){picture.width, 0, canvas.width - picture.width, canvas.height};
    } else if (page->classroom) {
        page->classroom->place_count = 0;
        page->classroom->exercise_area = (Area){0};
    }
    if (page->is_probing) {
        probe_panel_draw(&canvas, &page->reading, picture, table);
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
