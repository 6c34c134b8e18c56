#include "teaching/page/captions.h"

#include "teaching/page/stepper.h"

#include <stdio.h>

Caption captions_pipeline_name(PipelineChoice pipeline, Highlight highlight, const ShaderPair *pair)
{
    const char *const names[PIPELINE_COUNT] = {
        highlight == HIGHLIGHT_PHONG ? "Shaders: Phong, per pixel" : "Shaders: Blinn, per pixel",
        "Fixed pipeline: Blinn, per vertex", "Split", "Difference, times 4"};
    Caption caption;
    if (pipeline == PIPELINE_SHADER && pair->program) {
        snprintf(caption.text, sizeof caption.text, "Shaders: %.*s",
                 SPAN_SHOWN(path_stem(pair->paths[0].text)));
    } else {
        snprintf(caption.text, sizeof caption.text, "%s",
                 pipeline == PIPELINE_FIXED && pair->program ? "Fixed pipeline" : names[pipeline]);
    }
    return caption;
}

void captions_draw_pipelines(const Canvas *canvas, const Settings *settings, const ShaderPair *pair,
                             bool names_one)
{
    const float margin = canvas_margin(canvas);
    const float x = roundf(settings->split * canvas->width);
    if (settings->pipeline == PIPELINE_SPLIT) {
        canvas_fill((Area){x - 1, 0, 2, canvas->height}, INK);
        canvas_label(canvas, (vec2s){{x - margin, margin}}, (vec2s){{1, 0}},
                     fmaxf(x - 2 * margin, 8 * margin), INK,
                     captions_pipeline_name(PIPELINE_FIXED, settings->highlight, pair).text);
        canvas_label(canvas, (vec2s){{x + margin, margin}}, (vec2s){{0, 0}},
                     fmaxf(canvas->width - x - 2 * margin, 8 * margin), INK,
                     captions_pipeline_name(PIPELINE_SHADER, settings->highlight, pair).text);
    } else if (names_one) {
        Canvas small = *canvas;
        small.font.size = (int)glm_clamp(canvas->height / 30, 6, (float)canvas->font.size);
        canvas_label(&small, (vec2s){{canvas->width, 0}}, (vec2s){{1, 0}}, canvas->width, INK_FAINT,
                     captions_pipeline_name(settings->pipeline, settings->highlight, pair).text);
    }
}

void captions_draw_omissions(const Canvas *canvas, const Settings *settings, int glass_pieces)
{
    static const char *const TERM_NAMES[TERM_COUNT] = {"   No diffuse", "   No ambient",
                                                       "   No specular", "   No emission"};
    char stage[96];
    char text[256];
    stepper_describe(settings, glass_pieces, stage, sizeof stage);
    size_t used = (size_t)snprintf(text, sizeof text, "%s%s", stage,
                                   settings->hides_textures ? "   No textures" : "");
    for (Term term = 0; term < TERM_COUNT; term++) {
        used += (size_t)snprintf(text + used, sizeof text - used, "%s",
                                 settings->hides_term[term] ? TERM_NAMES[term] : "");
    }
    const float below_labels =
        settings->pipeline == PIPELINE_SPLIT ? 3.2F * font_line_height(canvas->font) : 0;
    if (used > 0) {
        canvas_label(canvas, (vec2s){{canvas->width / 2, canvas_margin(canvas) + below_labels}},
                     (vec2s){{0.5F, 0}}, canvas->width, INK_ACCENT, span_trim(span_of(text)).start);
    }
}
