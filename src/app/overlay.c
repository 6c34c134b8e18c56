#include "app/overlay.h"

#include "app/canvas.h"
#include "app/depth_panel.h"
#include "app/help_panel.h"
#include "app/lesson_page.h"
#include "app/probing.h"
#include "app/stepper.h"

static const char FIXED_NAME[] = "Fixed pipeline: Blinn, per vertex";

static const char *const GLASS_NAMES[GLASS_METHODS] = {"in exact order", "sorted by triangle",
                                                       "sorted by object", "unsorted"};

static const char *shader_name(const Settings *settings)
{
    return settings->highlight == HIGHLIGHT_PHONG ? "Shaders: Phong, per pixel"
                                                  : "Shaders: Blinn, per pixel";
}

static void draw_divider(const Canvas *canvas, const Settings *settings, float margin)
{
    const float x = roundf(settings->split * canvas->width);
    canvas_fill((Area){x - 1, 0, 2, canvas->height}, INK);
    canvas_label(canvas, (vec2s){{x - margin, margin}}, (vec2s){{1, 0}},
                 fmaxf(x - 2 * margin, 8 * margin), INK, FIXED_NAME);
    canvas_label(canvas, (vec2s){{x + margin, margin}}, (vec2s){{0, 0}},
                 fmaxf(canvas->width - x - 2 * margin, 8 * margin), INK, shader_name(settings));
}

static void describe_state(const Viewer *viewer, Pipeline pipeline, char *out, size_t size)
{
    static const char *const SHADOW_NOTES[SHADOWS_COUNT] = {[SHADOWS_THREE_PASS] = "",
                                                            [SHADOWS_SINGLE] =
                                                                "Single-pass shadows   ",
                                                            [SHADOWS_OFF] = "No shadows   "};
    const char *const names[PIPELINE_COUNT] = {shader_name(&viewer->settings), FIXED_NAME, "Split",
                                               "Difference, times 4"};
    const Playback *playback = &viewer->playback;
    char glass[48] = "";
    if (viewer->settings.glass != GLASS_EXACT) {
        snprintf(glass, sizeof glass, "Glass %s   ", GLASS_NAMES[viewer->settings.glass]);
    }
    char speed[32] = "";
    if (playback->speed != 1) {
        snprintf(speed, sizeof speed, "Speed x%g   ", playback->speed);
    }
    snprintf(out, size, "%s   %s%s%s%s%sH: help", names[pipeline], glass,
             SHADOW_NOTES[viewer->settings.shadows], playback->is_paused ? "Paused   " : "", speed,
             viewer->is_flying ? "F: stop flying   " : "");
}

static void draw_figures(const Canvas *canvas, const Viewer *viewer, float margin)
{
    const FrameRate rate = frame_times_rate(&viewer->frame_times);
    const Statistics *counts = &viewer->renderer->statistics;
    const GlassOrder *glass = &viewer->renderer->glass;
    char text[512];
    snprintf(text, sizeof text,
             "Frames a second: %.1f min, %.1f mean, %.1f max\nTime: %.2f s, speed x%g\n"
             "Triangles: %zu drawn, %zu culled\nObjects: %zu drawn, %zu culled%s\nGlass: %zu "
             "triangles, %s%s",
             rate.least, rate.mean, rate.most, viewer->pose.moment.seconds, viewer->playback.speed,
             counts->triangles_drawn, counts->triangles_culled, counts->objects_drawn,
             counts->objects_culled, viewer->settings.culls ? "" : " (culling is off)",
             glass->indices.count / 3, GLASS_NAMES[glass->method_used],
             glass->method_used != glass->method_asked ? " (too much for exact order)" : "");
    const float below_labels =
        viewer->settings.pipeline == PIPELINE_SPLIT ? 2 * font_line_height(canvas->font) : 0;
    canvas_label(canvas, (vec2s){{margin, margin + below_labels}}, glms_vec2_zero(),
                 canvas->width - 2 * margin, INK, text);
}

static void draw_depth_map(const Canvas *canvas, const Viewer *viewer, float margin)
{
    const Area room = {0.66F * canvas->width, 0.6F * canvas->height, 0.34F * canvas->width - margin,
                       0.4F * canvas->height - margin};
    const Area area = depth_panel_draw(viewer->renderer, room, glms_vec2_one());
    canvas_label(canvas, (vec2s){{room.x + room.width, room.y + room.height - area.height}},
                 glms_vec2_one(), canvas->width, INK,
                 area.width > 0 ? "Depth from the light" : "No light has a depth map");
}

static void draw_status(const Canvas *canvas, const Viewer *viewer, Pipeline pipeline, float margin)
{
    char status[256];
    describe_state(viewer, pipeline, status, sizeof status);
    const vec2s bottom_left = {{0, 1}};
    const float widest = canvas->width - 2 * margin;
    const vec2s corner = {{margin, canvas->height - margin}};
    const Area box = viewer->classroom.lesson
                         ? (Area){.y = corner.y}
                         : canvas_label(canvas, corner, bottom_left, widest, INK_FAINT, status);
    if (*viewer->message) {
        canvas_label(canvas, (vec2s){{margin, box.y - margin / 2}}, bottom_left, widest,
                     viewer->message_is_error ? INK_ERROR : INK, viewer->message);
    }
}

/* What has been switched off or stepped to, so that an odd picture explains itself. */
static void draw_study_notes(const Canvas *canvas, const Viewer *viewer, float margin)
{
    static const char *const TERM_NAMES[TERM_COUNT] = {"   No diffuse", "   No ambient",
                                                       "   No specular", "   No emission"};
    const Settings *settings = &viewer->settings;
    char stage[96];
    char text[256];
    stepper_describe(settings, (int)viewer->renderer->glass.runs.count, stage, sizeof stage);
    size_t used = (size_t)snprintf(text, sizeof text, "%s%s", stage,
                                   settings->hides_textures ? "   No textures" : "");
    for (Term term = 0; term < TERM_COUNT; term++) {
        used += (size_t)snprintf(text + used, sizeof text - used, "%s",
                                 settings->hides_term[term] ? TERM_NAMES[term] : "");
    }
    const float below_labels =
        settings->pipeline == PIPELINE_SPLIT ? 3.2F * font_line_height(canvas->font) : 0;
    if (used > 0) {
        canvas_label(canvas, (vec2s){{canvas->width / 2, margin + below_labels}},
                     (vec2s){{0.5F, 0}}, canvas->width, INK_ACCENT, span_trim(span_of(text)).start);
    }
}

/* `canvas` is the size of the scene's picture. */
static void draw_on_picture(const Canvas *canvas, const Viewer *viewer, float margin)
{
    const Lesson *lesson = viewer->classroom.lesson;
    const Pipeline pipeline =
        viewer->renderer->plan.shaders ? viewer->settings.pipeline : PIPELINE_FIXED;
    if (viewer->settings.stage == STAGE_DEPTH) {
        const Area all = {0, 0, canvas->width, canvas->height};
        canvas_fill(all, (vec4s){{0, 0, 0, 1}});
        depth_panel_draw(viewer->renderer, all, (vec2s){{0.5F, 0.5F}});
    } else if (viewer->shows_depth_map || (lesson && lesson->extra == EXTRA_DEPTH_MAP)) {
        draw_depth_map(canvas, viewer, margin);
    }
    if (viewer->shows_status || lesson) {
        if (pipeline == PIPELINE_SPLIT) {
            draw_divider(canvas, &viewer->settings, margin);
        }
        draw_study_notes(canvas, viewer, margin);
    }
    if (viewer->shows_status) {
        draw_status(canvas, viewer, pipeline, margin);
    }
    if (viewer->shows_status && viewer->settings.shows_focus) {
        draw_figures(canvas, viewer, margin);
    }
}

static void draw_on_window(const Canvas *canvas, const Viewer *viewer)
{
    const char *notice = *viewer->notice ? viewer->notice : viewer->shader_error;
    if (*notice) {
        const bool is_error = notice != viewer->notice || viewer->notice_is_error;
        const float height = notice == viewer->notice ? 0.5F : 0.2F;
        canvas_label(canvas, (vec2s){{canvas->width / 2, height * canvas->height}},
                     (vec2s){{0.5F, 0.5F}}, 0.85F * canvas->width, is_error ? INK_ERROR : INK,
                     notice);
    }
    if (viewer->shows_help) {
        help_panel_draw(canvas);
    }
    if (viewer->menu.is_open) {
        menu_draw(&viewer->menu, canvas);
    }
}

void overlay_draw(Viewer *viewer, Rect tile)
{
    const Canvas canvas = viewer_canvas(viewer);
    Canvas picture = canvas;
    picture.width = lesson_page_picture(viewer).width;
    picture.height = lesson_page_picture(viewer).height;
    canvas_begin(&canvas, tile);
    draw_on_picture(&picture, viewer, roundf(0.6F * (float)canvas.font.size));
    if (viewer->classroom.lesson) {
        lesson_page_draw(&canvas, viewer);
    }
    if (viewer->is_probing) {
        probing_draw(&canvas, viewer);
    }
    if (viewer->shows_status) {
        draw_on_window(&canvas, viewer);
    }
    canvas_end();
}
