#include "app/overlay.h"

#include "app/canvas.h"
#include "app/help_panel.h"

static const char FIXED_NAME[] = "Fixed pipeline: Blinn, per vertex";

static const char *shader_name(const Settings *settings)
{
    return settings->highlight == HIGHLIGHT_PHONG ? "Shaders: Phong, per pixel"
                                                  : "Shaders: Blinn, per pixel";
}

static void draw_divider(const Canvas *canvas, const Settings *settings, float margin)
{
    const float x = roundf(settings->split * canvas->width);
    canvas_fill((Area){x - 1, 0, 2, canvas->height}, INK);
    canvas_label(canvas, (vec2s){{x - margin, margin}}, (vec2s){{1, 0}}, canvas->width / 2 - margin,
                 INK, FIXED_NAME);
    canvas_label(canvas, (vec2s){{x + margin, margin}}, (vec2s){{0, 0}}, canvas->width / 2 - margin,
                 INK, shader_name(settings));
}

static void draw_status(const Canvas *canvas, const Viewer *viewer, Pipeline pipeline, float margin)
{
    static const char *const SHADOW_NOTES[SHADOWS_COUNT] = {
        [SHADOWS_THREE_PASS] = "", [SHADOWS_OFF] = "No shadows   "};
    const char *const names[PIPELINE_COUNT] = {shader_name(&viewer->settings), FIXED_NAME, "Split"};
    char status[160];
    snprintf(status, sizeof status, "%s   %sH: help", names[pipeline],
             SHADOW_NOTES[viewer->settings.shadows]);
    const vec2s bottom_left = {{0, 1}};
    const float widest = canvas->width - 2 * margin;
    const Area box = canvas_label(canvas, (vec2s){{margin, canvas->height - margin}}, bottom_left,
                                  widest, INK_FAINT, status);
    if (*viewer->message) {
        canvas_label(canvas, (vec2s){{margin, box.y - margin / 2}}, bottom_left, widest,
                     viewer->message_is_error ? INK_ERROR : INK, viewer->message);
    }
}

void overlay_draw(const Viewer *viewer)
{
    const Canvas canvas = viewer_canvas(viewer);
    canvas_begin(&canvas, (Rect){0, 0, viewer->width, viewer->height});
    const float margin = roundf(0.6F * (float)canvas.font.size);
    const Pipeline pipeline =
        viewer->renderer->shaders_work ? viewer->settings.pipeline : PIPELINE_FIXED;
    if (pipeline == PIPELINE_SPLIT) {
        draw_divider(&canvas, &viewer->settings, margin);
    }
    draw_status(&canvas, viewer, pipeline, margin);
    if (*viewer->notice) {
        canvas_label(&canvas, (vec2s){{canvas.width / 2, canvas.height / 2}}, (vec2s){{0.5F, 0.5F}},
                     0.85F * canvas.width, viewer->notice_is_error ? INK_ERROR : INK,
                     viewer->notice);
    }
    if (viewer->shows_help) {
        help_panel_draw(&canvas);
    }
    if (viewer->menu.is_open) {
        menu_draw(&viewer->menu, &canvas);
    }
    canvas_end();
}
