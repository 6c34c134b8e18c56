/* A viewer's picture with what teaching adds to it: a lesson or a program's draws round it, the
 * probe and the depth map. The window and --output both draw a page. */
#ifndef VITRINE_TEACHING_PAGE_PAGE_H
#define VITRINE_TEACHING_PAGE_PAGE_H

#include "teaching/lab/lab.h"
#include "teaching/page/classroom.h"
#include "teaching/page/probe.h"
#include "viewer/core/screenshot.h"

typedef struct Page {
    Viewer viewer;
    School school;
    Glyphs *glyphs;
    float pixel_scale;    /* of the screen; 0 without one */
    Classroom *classroom; /* or NULL */
    Lab *lab;             /* borrowed; or NULL unless the page shows a program's frame */
    bool has_light_theme, hides_panels;
    bool shows_depth_map, is_probing;
    vec2s probe_point;
    Reading reading;
} Page;

/* Needs a current context. The page must be released even if this fails, and must not move. */
bool page_start(Page *page, const ViewerOptions *options, const LessonOptions *lesson_options,
                const Shipped *shipped, Report *report);
void page_release(Page *page);

/* Takes over the scene from that file and puts it on the card. `lesson` is its number if it is a
 * shipped lesson's. A lesson with a mistake leaves the page as it was; after any other error, it
 * shows nothing. */
bool page_show(Page *page, Scene *scene, const char *path, int lesson, bool keeps_camera,
               Report *report);
void page_show_nothing(Page *page);

/* Shows the lab's frame as the lab now has it. Call it again after any change to either. */
bool page_show_lab(Page *page, Lab *lab, Report *report);

/* Where the scene goes: all of the page, if there are no panels. */
Area page_picture(const Page *page);

/* The same as GL counts, from the bottom. */
Rect page_picture_pixels(const Page *page);

Canvas page_canvas(const Page *page);

/* The same, cut down to the picture. */
Canvas page_picture_canvas(const Page *page);

/* False while someone studies the picture, or how it is made. */
bool page_allows_previews(const Page *page);

/* What the panels need measured. It spoils the back buffer. False if there is more, for a next
 * call. */
bool page_take_readings(Page *page);

/* All of the page, for a ScreenshotJob. It is the three steps below. */
bool page_draw(void *page, TileRequest request);

/* The last two go between canvas_begin and canvas_end. A lesson has captions in any case. */
bool page_draw_scene(const Page *page, TileRequest request, float preview_scale);
void page_draw_on_picture(const Page *page, bool with_captions);
void page_draw_panels(Page *page);

#endif
