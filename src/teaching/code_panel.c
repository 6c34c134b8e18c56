#include "teaching/code_panel.h"

#include <string.h>

enum { MOST_LINES = 40, LINE_SIZE = 160, SMALLEST_FONT = 6 };

static const vec4s KNOB_COLOR = {{0.2F, 0.22F, 0.29F, 1}};
static const vec4s SELECTED_COLOR = {{0.17F, 0.33F, 0.62F, 1}};
static const vec4s COMMENT_INK = {{0.62F, 0.82F, 0.64F, 1}};

static void format_knob(const Classroom *classroom, const Knob *knob, char *out, size_t size)
{
    const float value = classroom_read(classroom, knob);
    size_t choice = 0;
    while (knob->choices && (float)choice < value && knob->choices[choice + 1]) {
        choice++;
    }
    if (knob->choices) {
        snprintf(out, size, "%s", knob->choices[choice]);
    } else {
        snprintf(out, size, "%.*f",
                 knob->step >= 1                                                       ? 0
                 : remainderf(knob->step, 0.1F) * remainderf(knob->step, 0.1F) < 1e-8F ? 1
                                                                                       : 2,
                 value);
    }
}

static bool is_shown(const Classroom *classroom, const Call *call)
{
    const Knob *knob =
        call->only_if ? lesson_knob(classroom->lesson, span_of(call->only_if)) : NULL;
    return !knob || classroom_read(classroom, knob) == (float)call->equals;
}

/* Plain code, which turns green at "//" and stays so. */
static float draw_code(const Canvas *canvas, Font font, vec2s at, Span text, bool *in_comment)
{
    Span code = {text.start, text.start};
    while (!*in_comment && code.end < text.end &&
           !span_starts_with((Span){code.end, text.end}, "//")) {
        code.end++;
    }
    *in_comment |= code.end < text.end;
    const float x = canvas_text(canvas, font, at.x, at.y, INK, code);
    return canvas_text(canvas, font, x, at.y, COMMENT_INK, (Span){code.end, text.end});
}

/* Returns the line's width. It only measures unless it is given somewhere to note the knobs. */
static float lay_out_call(const Canvas *canvas, Font font, vec2s at, Span rest,
                          const Classroom *classroom, Classroom *notes)
{
    const float left = at.x;
    bool in_comment = false;
    while (!span_is_empty(rest)) {
        const Span plain = span_before(rest, '$');
        at.x = notes ? draw_code(canvas, font, at, plain, &in_comment)
                     : at.x + canvas_text_width(canvas, font, plain);
        Span name = {plain.end + (plain.end < rest.end), NULL};
        name.end = name.start + strspn(name.start, "abcdefghijklmnopqrstuvwxyz");
        rest.start = name.end;
        const Knob *knob = lesson_knob(classroom->lesson, name);
        if (!knob) {
            continue;
        }
        char value[64];
        format_knob(classroom, knob, value, sizeof value);
        const Area area = {at.x, at.y - 1, canvas_text_width(canvas, font, span_of(value)) + 4,
                           (float)font.size + 2};
        if (notes && notes->place_count < MOST_KNOB_PLACES) {
            notes->places[notes->place_count++] = (KnobPlace){knob, area};
            canvas_fill(area, knob == notes->selected ? SELECTED_COLOR : KNOB_COLOR);
            canvas_text(canvas, font, at.x + 2, at.y, INK_ACCENT, span_of(value));
        }
        at.x += area.width;
    }
    return at.x - left;
}

static vec2s lay_out_calls(const Canvas *canvas, Font font, Area area, const Classroom *classroom,
                           Classroom *notes)
{
    vec2s size = glms_vec2_zero();
    for (const Call *call = classroom->lesson->calls; call->text; call++) {
        if (is_shown(classroom, call)) {
            size.x = fmaxf(size.x, lay_out_call(canvas, font, (vec2s){{area.x, area.y + size.y}},
                                                span_of(call->text), classroom, notes));
            size.y += font_line_height(font);
        }
    }
    return size;
}

void code_panel_draw_calls(const Canvas *canvas, Area area, Classroom *classroom)
{
    Font font = {canvas->font.size * 7 / 6, true};
    for (; font.size > SMALLEST_FONT; font.size--) {
        const vec2s size = lay_out_calls(canvas, font, area, classroom, NULL);
        if (size.x <= area.width && size.y <= area.height) {
            break;
        }
    }
    classroom->place_count = 0;
    lay_out_calls(canvas, font, area, classroom, classroom);
}

typedef struct Listing {
    char lines[MOST_LINES][LINE_SIZE];
    size_t count;
} Listing;

static void add_line(Listing *listing, int indent, const char *prefix, Span text)
{
    if (listing->count < MOST_LINES) {
        snprintf(listing->lines[listing->count++], LINE_SIZE, "%*s%s%.*s", indent, "", prefix,
                 (int)span_length(text), text.start);
    }
}

/* The marked lines of one file, less whole-line comments and with their indents halved. */
static void list_excerpt(const Programs *programs, ShaderFile file, const char *name,
                         Listing *listing)
{
    const size_t first = listing->count;
    int margin = -1;
    for (Span rest = span_of(programs->sources[file].data); !span_is_empty(rest);) {
        const Span line = span_before(rest, '\n');
        const Span text = span_trim(line);
        const int indent = (int)(text.start - line.start);
        rest.start = line.end + (line.end < rest.end);
        if (span_starts_with(text, "//>") || span_starts_with(text, "//<")) {
            margin = span_is(span_trim((Span){text.start + 3, text.end}), name) ? indent : -1;
        } else if (margin >= 0 && !span_is_empty(text) && !span_starts_with(text, "//")) {
            if (listing->count == first) {
                add_line(listing, 0, "// ", span_of(path_name(programs->paths[file].text)));
            }
            add_line(listing, int_max(indent - margin, 0) / 2, "", text);
        }
    }
}

/* Long lines go on further in. Returns the height. */
static float lay_out_listing(const Canvas *canvas, Font font, Area area, const Listing *listing,
                             bool draws)
{
    float height = 0;
    for (size_t i = 0; i < listing->count; i++) {
        Span rest = span_trim(span_of(listing->lines[i]));
        const float indent = canvas_text_width(canvas, font, (Span){listing->lines[i], rest.start});
        bool in_comment = false;
        for (size_t row = 0; !span_is_empty(rest); row++) {
            const float x = indent + (row > 0 ? 2 * (float)font.size : 0);
            const Span piece = canvas_take_line(canvas, font, area.width - x, &rest);
            if (draws) {
                draw_code(canvas, font, (vec2s){{area.x + x, area.y + height}}, piece, &in_comment);
            }
            height += font_line_height(font);
        }
    }
    return height;
}

void code_panel_draw_shader(const Canvas *canvas, Area area, const Programs *programs,
                            const char *excerpt)
{
    Listing listing = {0};
    for (ShaderFile file = 0; file < EDITABLE_SHADER_FILES; file++) {
        list_excerpt(programs, file, excerpt, &listing);
    }
    Font font = {canvas->font.size * 7 / 6, true};
    while (font.size > SMALLEST_FONT &&
           lay_out_listing(canvas, font, area, &listing, false) > area.height) {
        font.size--;
    }
    lay_out_listing(canvas, font, area, &listing, true);
}
