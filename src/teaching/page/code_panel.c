#include "teaching/page/code_panel.h"

#include <string.h>

enum { SMALLEST_FONT = 5, KNOB_PADDING = 2 };

/* Lays out code, and draws it too if it has a theme. */
typedef struct Pen {
    const Canvas *canvas;
    const Theme *theme;
    Font font;
    Area area;
    vec2s at;
    float right; /* the farthest that it has gone */
    bool is_in_comment;
} Pen;

static Pen pen_at(const Canvas *canvas, const Theme *theme, Font font, Area area)
{
    return (Pen){canvas, theme, font, area, {{area.x, area.y}}, area.x, false};
}

static void put(Pen *pen, const vec4s *ink, Span text)
{
    if (pen->theme) {
        canvas_text(pen->canvas, pen->font, pen->at.x, pen->at.y, *ink, text);
    }
    pen->at.x += canvas_text_width(pen->canvas, pen->font, text);
    pen->right = fmaxf(pen->right, pen->at.x);
}

/* Plain code, which changes colour at "//" and stays so. */
static void put_code(Pen *pen, Span text)
{
    Span code = {text.start, text.start};
    while (!pen->is_in_comment && code.end < text.end &&
           !span_starts_with((Span){code.end, text.end}, "//")) {
        code.end++;
    }
    pen->is_in_comment |= code.end < text.end;
    put(pen, pen->theme ? &pen->theme->ink : NULL, code);
    put(pen, pen->theme ? &pen->theme->comment : NULL, (Span){code.end, text.end});
}

static void put_knob(Pen *pen, Classroom *classroom, const Knob *knob, Span text)
{
    const Area area = {pen->at.x, pen->at.y - 1,
                       canvas_text_width(pen->canvas, pen->font, text) + 2 * KNOB_PADDING,
                       (float)pen->font.size + 2};
    const bool is_selected = knob == classroom->selected;
    if (pen->theme) {
        canvas_fill(area, is_selected ? pen->theme->selected : pen->theme->knob);
    }
    if (pen->theme && classroom->place_count < MOST_KNOB_PLACES) {
        classroom->places[classroom->place_count++] = (KnobPlace){knob, area};
    }
    pen->at.x += KNOB_PADDING;
    put(pen,
        !pen->theme   ? NULL
        : is_selected ? &pen->theme->selected_ink
                      : &pen->theme->accent,
        text);
    pen->at.x += KNOB_PADDING;
}

/* An empty line takes less room. */
static void end_line(Pen *pen)
{
    pen->at.y += roundf((pen->at.x > pen->area.x ? 1.18F : 0.4F) * (float)pen->font.size);
    pen->at.x = pen->area.x;
    pen->is_in_comment = false;
}

static bool fits(const Pen *pen)
{
    return pen->font.size <= SMALLEST_FONT || (pen->right <= pen->area.x + pen->area.width &&
                                               pen->at.y <= pen->area.y + pen->area.height);
}

static Pen put_calls(Pen pen, Classroom *classroom)
{
    const Listing *calls = &classroom->calls;
    size_t next = 0;
    Span rest = listing_span(calls);
    for (Span line; listing_take_line(&rest, &line); end_line(&pen)) {
        for (; next < calls->spots.count &&
               calls->text.items + calls->spots.items[next].start < line.end;
             next++) {
            const Spot *spot = &calls->spots.items[next];
            const char *value = calls->text.items + spot->start;
            put_code(&pen, (Span){line.start, value});
            pen.is_in_comment |= span_starts_with((Span){value, line.end}, "//");
            put_knob(&pen, classroom, spot->knob, (Span){value, value + spot->length});
            line.start = value + spot->length;
        }
        put_code(&pen, line);
    }
    return pen;
}

static Pen put_names(Pen pen, Classroom *classroom)
{
    const Lesson *lesson = &classroom->lesson;
    for (const Knob *knob = lesson->knobs; knob < lesson->knobs + lesson->knob_count; knob++) {
        if (pen.at.x + canvas_text_width(pen.canvas, pen.font, span_of(knob->name)) +
                2 * KNOB_PADDING >
            pen.area.x + pen.area.width) {
            end_line(&pen);
            pen.at.y += KNOB_PADDING;
        }
        put_knob(&pen, classroom, knob, span_of(knob->name));
        pen.at.x += 0.4F * (float)pen.font.size;
    }
    end_line(&pen);
    return pen;
}

static void explain(const Classroom *classroom, char *out, size_t size)
{
    const Knob *knob = classroom->selected;
    char value[KNOB_TEXT_SIZE];
    char range[3 * KNOB_TEXT_SIZE] = " Click it, or press ].";
    knob_format(knob, knob_value(&classroom->lesson, knob), value);
    if (knob->words.count == 0) {
        char ends[2 * KNOB_TEXT_SIZE];
        knob_describe_choices(knob, ends, sizeof ends);
        snprintf(range, sizeof range,
                 knob->factor > 0 ? " From %s, by factors of %g." : " Type %s.", ends,
                 knob->factor);
    }
    snprintf(out, size, "%s = %s%s  %s%s", knob->name, *classroom->typed ? classroom->typed : value,
             *classroom->typed ? "_" : ":", knob->meaning, range);
}

/* At the bottom of the area. Returns their height, which does not change with the choice. */
static float draw_values(const Canvas *canvas, const Theme *theme, Area area, Classroom *classroom)
{
    enum { EXPLAINING_LINES = 2, LETTERS_ACROSS = 42 };
    const Font font = {
        .size = int_max((int)fminf(area.width / LETTERS_ACROSS, area.height / 15), SMALLEST_FONT)};
    const float gap = roundf(0.4F * (float)font.size);
    const float names = put_names(pen_at(canvas, NULL, font, area), classroom).at.y - area.y + gap;
    const float height = names + EXPLAINING_LINES * font_line_height(font);
    area.y += area.height - height;
    put_names(pen_at(canvas, theme, font, area), classroom);
    area.y += names;

    char text[512];
    Font fitting = font;
    explain(classroom, text, sizeof text);
    while (fitting.size > SMALLEST_FONT &&
           canvas_paragraph_size(canvas, fitting, area.width, span_of(text)).y > height - names) {
        fitting.size--;
    }
    canvas_paragraph(canvas, fitting, area, theme->ink, span_of(text));
    return height + gap;
}

void code_panel_draw_calls(const Canvas *canvas, const Theme *theme, Area area,
                           Classroom *classroom)
{
    classroom->place_count = 0;
    area.height -= classroom->selected ? draw_values(canvas, theme, area, classroom) : 0;
    Font font = {canvas->font.size * 7 / 6, true};
    for (Pen pen; pen = put_calls(pen_at(canvas, NULL, font, area), classroom), !fits(&pen);) {
        font.size--;
    }
    put_calls(pen_at(canvas, theme, font, area), classroom);
}

static Pen put_shaders(Pen pen, const ShaderPair *pair)
{
    for (size_t i = 0; i < PAIR_FILES && pair->sources[i].data; i++) {
        put(&pen, pen.theme ? &pen.theme->accent : NULL, span_of(path_name(pair->paths[i].text)));
        end_line(&pen);
        Span rest = span_trim(span_of(pair->sources[i].data));
        for (Span line; listing_take_line(&rest, &line); end_line(&pen)) {
            for (; span_starts_with(line, "\t"); line.start++) {
                put_code(&pen, span_of("    "));
            }
            put_code(&pen, line);
        }
        if (i + 1 < PAIR_FILES) {
            end_line(&pen);
        }
    }
    return pen;
}

static Pen measure_shaders(const Canvas *canvas, Area area, const ShaderPair *pair)
{
    for (Font font = {canvas->font.size, true};; font.size--) {
        const Pen pen = put_shaders(pen_at(canvas, NULL, font, area), pair);
        if (fits(&pen)) {
            return pen;
        }
    }
}

float code_panel_shaders_height(const Canvas *canvas, Area area, const ShaderPair *pair)
{
    return fminf(measure_shaders(canvas, area, pair).at.y - area.y, area.height);
}

void code_panel_draw_shaders(const Canvas *canvas, const Theme *theme, Area area,
                             const ShaderPair *pair)
{
    put_shaders(pen_at(canvas, theme, measure_shaders(canvas, area, pair).font, area), pair);
}
