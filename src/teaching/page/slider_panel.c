#include "teaching/page/slider_panel.h"

static Area row_of(const Canvas *canvas, const ShaderPair *pair, size_t index)
{
    const float margin = canvas_margin(canvas);
    const float width = fminf(13 * (float)canvas->font.size, canvas->width / 2);
    const float height = floorf(fminf(2.2F * (float)canvas->font.size,
                                      (canvas->height - 2 * margin) / (float)pair->slider_count));
    return (Area){canvas->width - width - margin, margin + (float)index * height, width, height};
}

static Area track_in(const Canvas *canvas, Area row)
{
    const float margin = canvas_margin(canvas);
    return (Area){row.x + margin, row.y + 0.72F * row.height, row.width - 2 * margin,
                  fmaxf(0.1F * row.height, 1)};
}

void slider_panel_draw(const Canvas *canvas, const ShaderPair *pair)
{
    for (size_t i = 0; i < pair->slider_count; i++) {
        const Slider *slider = &pair->sliders[i];
        const Area row = row_of(canvas, pair, i);
        const Area track = track_in(canvas, row);
        const float share =
            glm_clamp((slider->value - slider->least) / (slider->most - slider->least), 0, 1);
        char text[96];
        snprintf(text, sizeof text, "%.20s = %.3g", slider->name, slider->value);
        canvas_fill(row, PANEL_COLOR);
        canvas_text(canvas, (Font){.size = int_max((int)(row.height / 2.2F), 6)}, track.x,
                    row.y + 0.1F * row.height, INK, span_of(text));
        canvas_fill(track, INK_FAINT);
        canvas_fill(area_inset((Area){track.x + share * track.width, track.y, 0, track.height},
                               -track.height),
                    INK_ACCENT);
    }
}

int slider_panel_slider_at(const Canvas *canvas, const ShaderPair *pair, vec2s point)
{
    for (size_t i = 0; i < pair->slider_count; i++) {
        if (area_contains(row_of(canvas, pair, i), point)) {
            return (int)i;
        }
    }
    return -1;
}

void slider_panel_drag(const Canvas *canvas, ShaderPair *pair, int slider, vec2s to)
{
    if ((size_t)slider < pair->slider_count) {
        const Area track = track_in(canvas, row_of(canvas, pair, (size_t)slider));
        Slider *dragged = &pair->sliders[slider];
        dragged->value = glm_lerp(dragged->least, dragged->most,
                                  glm_clamp((to.x - track.x) / track.width, 0, 1));
    }
}
