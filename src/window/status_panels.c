#include "window/status_panels.h"

#include "teaching/captions.h"

static const char *const GLASS_NAMES[GLASS_METHODS] = {"in exact order", "sorted by triangle",
                                                       "sorted by object", "unsorted"};

Area status_line_draw(const Canvas *canvas, const Viewer *viewer, bool is_flying)
{
    static const char *const SHADOW_NOTES[SHADOWS_COUNT] = {[SHADOWS_THREE_PASS] = "",
                                                            [SHADOWS_SINGLE] =
                                                                "Single-pass shadows   ",
                                                            [SHADOWS_OFF] = "No shadows   "};
    const PipelineChoice pipeline = renderer_pipeline(viewer->renderer, &viewer->settings);
    const Playback *playback = &viewer->playback;
    char glass[48] = "";
    if (viewer->settings.glass != GLASS_EXACT) {
        snprintf(glass, sizeof glass, "Glass %s   ", GLASS_NAMES[viewer->settings.glass]);
    }
    char speed[32] = "";
    if (playback->speed != 1) {
        snprintf(speed, sizeof speed, "Speed x%g   ", playback->speed);
    }
    char text[256];
    snprintf(text, sizeof text, "%s   %s%s%s%s%sH: help",
             captions_pipeline_name(pipeline, viewer->settings.highlight), glass,
             SHADOW_NOTES[viewer->settings.shadows], playback->is_paused ? "Paused   " : "", speed,
             is_flying ? "F: stop flying   " : "");
    const float margin = canvas_margin(canvas);
    return canvas_label(canvas, (vec2s){{margin, canvas->height - margin}}, (vec2s){{0, 1}},
                        canvas->width - 2 * margin, INK_FAINT, text);
}

void status_figures_draw(const Canvas *canvas, const Viewer *viewer, FrameRate rate)
{
    const float margin = canvas_margin(canvas);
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
