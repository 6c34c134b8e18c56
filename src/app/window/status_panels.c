#include "app/window/status_panels.h"

#include "teaching/page/captions.h"

static const char *const GLASS_NAMES[GLASS_METHODS] = {"in exact order", "sorted by triangle",
                                                       "sorted by object", "unsorted"};

static const char *key_hints(const Lab *lab, bool is_flying)
{
    if (is_flying) {
        return "{f}: stop flying   {h}: help";
    }
    if (lab) {
        return lab->showing.is_from_outside ? "{e}: its camera   {j}: step   {h}: help"
                                            : "{e}: outside   {j}: step   {h}: help";
    }
    return "{h}: help";
}

Area status_line_draw(const Canvas *canvas, const Page *page, bool is_flying, const Keymap *keymap)
{
    static const char *const SHADOW_NOTES[SHADOWS_COUNT] = {[SHADOWS_THREE_PASS] = "",
                                                            [SHADOWS_SINGLE] =
                                                                "Single-pass shadows   ",
                                                            [SHADOWS_OFF] = "No shadows   "};
    const Viewer *viewer = &page->viewer;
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
    const Section *cut = &viewer->settings.section;
    char section[48] = "";
    if (cut->is_on) {
        snprintf(section, sizeof section, "Section %s=%.2f   ",
                 UP_AXIS_NAMES[(cut->keeps_high_side ? UP_MINUS_X : UP_X) + cut->axis], cut->share);
    }
    char keys[80];
    keymap_spell(keymap, key_hints(page->lab, is_flying), keys, sizeof keys);
    char text[320];
    snprintf(
        text, sizeof text, "%s   %s%s%s%s%s%s",
        captions_pipeline_name(pipeline, viewer->settings.highlight, &viewer->renderer->pair).text,
        glass,
        page->lab && viewer->settings.shadows == SHADOWS_OFF
            ? ""
            : SHADOW_NOTES[viewer->settings.shadows],
        playback->is_paused ? "Paused   " : "", speed, section, keys);
    const float margin = canvas_margin(canvas);
    return canvas_label(canvas, (vec2s){{margin, canvas->height - margin}}, (vec2s){{0, 1}},
                        canvas->width - 2 * margin, INK_FAINT, text);
}

float status_driver_advice_draw(const Canvas *canvas, const Viewer *viewer, float bottom)
{
    const float margin = canvas_margin(canvas);
    if (viewer->renderer->plan.has_gl_12) {
        return bottom;
    }
    return canvas_label(canvas, (vec2s){{margin, bottom - margin / 2}}, (vec2s){{0, 1}},
                        canvas->width - 2 * margin, INK_ACCENT,
                        "This is OpenGL 1.1. A graphics driver from the maker of this computer "
                        "or its card would add shaders, shadows and speed.")
        .y;
}

/* In the file's units and axes. Of several plates, it is that of the one in view. */
static Precise3 size_of(const Viewer *viewer)
{
    if (!viewer->scene->is_studio) {
        const Box bounds = viewer->pose.bounds;
        return box_is_empty(bounds) ? (Precise3){{0}} : vec3_widen(box_size(bounds));
    }
    const Mesh *mesh = viewer->scene->meshes.items[0];
    const Plate *plate = mesh->plate > 0 ? &mesh->plates.items[mesh->plate - 1] : NULL;
    return plate ? precise_subtract(plate->high, plate->low) : mesh->size;
}

void status_figures_draw(const Canvas *canvas, const Viewer *viewer, FrameRate rate)
{
    const float margin = canvas_margin(canvas);
    const Statistics *counts = &viewer->renderer->statistics;
    const GlassOrder *glass = &viewer->renderer->glass;
    const Precise3 size = size_of(viewer);
    size_t points = 0;
    for (size_t i = 0; i < viewer->pose.surfaces.count; i++) {
        const MeshPart *part = viewer->pose.surfaces.items[i].part;
        points += part->primitive == PRIMITIVE_POINTS ? part->index_count : 0;
    }
    char points_line[48] = "";
    if (points > 0) {
        snprintf(points_line, sizeof points_line, "Points: %zu\n", points);
    }
    char text[512];
    snprintf(text, sizeof text,
             "Size: %.5g x %.5g x %.5g\n%s"
             "Frames a second: %.1f min, %.1f mean, %.1f max\nTime: %.2f s, speed x%g\n"
             "Triangles: %zu drawn, %zu culled\nObjects: %zu drawn, %zu culled%s\nGlass: %zu "
             "triangles, %s%s",
             size.raw[0], size.raw[1], size.raw[2], points_line, rate.least, rate.mean, rate.most,
             viewer->pose.moment.seconds, viewer->playback.speed, counts->triangles_drawn,
             counts->triangles_culled, counts->objects_drawn, counts->objects_culled,
             viewer->settings.culls ? "" : " (culling is off)", glass->indices.count / 3,
             GLASS_NAMES[glass->method_used],
             glass->method_used != glass->method_asked ? " (too much for exact order)" : "");
    const float below_labels =
        viewer->settings.pipeline == PIPELINE_SPLIT ? 2 * font_line_height(canvas->font) : 0;
    canvas_label(canvas, (vec2s){{margin, margin + below_labels}}, glms_vec2_zero(),
                 canvas->width - 2 * margin, INK, text);
}
