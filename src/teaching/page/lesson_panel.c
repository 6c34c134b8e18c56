#include "teaching/page/lesson_panel.h"

#include "teaching/page/code_panel.h"
#include "viewer/inspect/on_screen.h"

Area lesson_panel_picture(float width, float height)
{
    return (Area){0, 0, ceilf(0.6F * width), ceilf(0.56F * height)};
}

static void draw_timings(const Canvas *picture, const Classroom *classroom)
{
    const Knob *knob = classroom->lesson.timed;
    const size_t count =
        knob->words.count < MOST_TIMED_WORDS ? knob->words.count : MOST_TIMED_WORDS;
    const Font font = {.size = (int)glm_clamp(picture->width / 32, 6, (float)picture->font.size)};
    const float row = roundf(1.5F * (float)font.size);
    const Area box = {0, picture->height - (float)count * row - row / 3, picture->width,
                      (float)count * row + row / 3};
    char texts[MOST_TIMED_WORDS][2 * KNOB_TEXT_SIZE];
    double longest = 1e-9;
    float bars_x = 0;
    for (size_t i = 0; i < count; i++) {
        const double seconds = classroom->seconds[i];
        snprintf(texts[i], sizeof texts[i],
                 seconds > 0    ? "%s: %.1f ms"
                 : seconds == 0 ? "%s: ..."
                                : "%s: not on this card",
                 knob->words.items[i], 1000 * seconds);
        longest = fmax(longest, seconds);
        bars_x = fmaxf(bars_x, canvas_text_width(picture, font, span_of(texts[i])) + row);
    }
    canvas_fill(box, PANEL_COLOR);
    for (size_t i = 0; i < count; i++) {
        const float y = box.y + row / 3 + (float)i * row;
        const vec4s ink = (double)i == knob_value(&classroom->lesson, knob) ? INK_ACCENT : INK;
        const float share = (float)(fmax(classroom->seconds[i], 0) / longest);
        canvas_text(picture, font, row / 3, y, ink, span_of(texts[i]));
        canvas_fill((Area){bars_x, y, share * fmaxf(box.width - bars_x - row / 3, 0), 0.6F * row},
                    ink);
    }
}

void lesson_panel_draw_notes(const Canvas *picture, const Classroom *classroom, bool shows_figures)
{
    const Notes *notes = &classroom->runner.notes;
    Canvas small = *picture;
    small.font = (Font){(int)glm_clamp(picture->height / 30, 6, (float)picture->font.size), true};
    const float margin = canvas_margin(&small);
    for (const Mark *mark = notes->marks; mark < notes->marks + notes->mark_count; mark++) {
        if (mark->is_handle) {
            screen_draw_dot(mark->at, 0.35F * (float)small.font.size, INK_ACCENT);
        } else {
            canvas_label(&small, glms_vec2_add(mark->at, (vec2s){{margin, -margin / 2}}),
                         (vec2s){{0, 1}}, picture->width, INK, mark->text);
        }
    }
    if (shows_figures && *notes->lines) {
        canvas_label(&small, (vec2s){{margin, margin}}, glms_vec2_zero(), picture->width, INK,
                     notes->lines);
    }
    if (shows_figures && classroom->lesson.timed) {
        draw_timings(picture, classroom);
    }
    if (*classroom->trouble) {
        canvas_label(picture, (vec2s){{margin, margin}}, glms_vec2_zero(),
                     picture->width - 2 * margin, INK_ERROR, classroom->trouble);
    }
}

/* Returns the y below the last line. The answer takes the place of the lesson's text. */
static float lay_out_words(const Canvas *canvas, const Theme *theme, Font font, Area area,
                           Classroom *classroom, bool draws)
{
    const Lesson *lesson = &classroom->lesson;
    const Exercise *exercise =
        lesson->exercise_count > 0 ? &lesson->exercises[classroom->exercise] : &(Exercise){"", ""};
    const bool is_answered = classroom->shows_answer || !*exercise->answer;
    char title[128];
    char heading[96] = "";
    snprintf(title, sizeof title, classroom->number ? "%d. %s" : "%.0d%s", classroom->number,
             lesson->title);
    if (lesson->exercise_count > 0) {
        snprintf(heading, sizeof heading, "Exercise %zu of %zu.  Ctrl+N: %s",
                 classroom->exercise + 1, lesson->exercise_count,
                 is_answered ? "reset, next" : "answer");
    }
    const char *copy = classroom->school.viewer_options->shaders;
    const bool ignores_copy =
        copy && !span_starts_with(span_of(classroom->pair.paths[0].text), copy);
    const struct {
        const char *text;
        vec4s ink;
        int size;
        float gap;
    } paragraphs[] = {
        {title, theme->accent, font.size * 4 / 3, 0.4F},
        {classroom->shows_answer ? "" : lesson->text, theme->ink, font.size, 0.5F},
        {heading, theme->accent, font.size, 0},
        {exercise->question, theme->ink, font.size, 0.5F},
        {classroom->shows_answer ? exercise->answer : "", theme->comment, font.size, 0.5F},
        {ignores_copy ? "Your copy of the shaders has no textbook/, so these are ours." : "",
         theme->accent, font.size * 4 / 5, 0.5F},
        {"Drag, click or type a value. Enter: next. F1: help.", theme->faint, font.size * 4 / 5, 0},
    };
    for (size_t i = 0; i < COUNT_OF(paragraphs); i++) {
        const Font own = {.size = paragraphs[i].size};
        if (paragraphs[i].text == heading) {
            classroom->exercise_area = area;
        }
        if (draws) {
            canvas_paragraph(canvas, own, area, paragraphs[i].ink, span_of(paragraphs[i].text));
        }
        const float height =
            canvas_paragraph_size(canvas, own, area.width, span_of(paragraphs[i].text)).y;
        area.y += height + (height > 0 ? paragraphs[i].gap * (float)font.size : 0);
    }
    classroom->exercise_area.height = area.y - classroom->exercise_area.y;
    return area.y;
}

static void draw_side(const Canvas *canvas, const Theme *theme, Area side, float gap,
                      Classroom *classroom)
{
    static const float MOST_FOR_SHADERS = 0.66F;
    Area code = area_inset(side, 2 * gap);
    code.height *= MOST_FOR_SHADERS;
    code.height = code_panel_shaders_height(canvas, code, &classroom->pair);
    code.y = side.height - 2 * gap - code.height;
    canvas_fill(area_inset(code, -gap), theme->code);
    code_panel_draw_shaders(canvas, theme, code, &classroom->pair);

    const Area words = area_inset(side, 2 * gap);
    Font font = {.size = canvas->font.size * 7 / 6};
    while (font.size > 6 &&
           lay_out_words(canvas, theme, font, words, classroom, false) > code.y - 2 * gap) {
        font.size--;
    }
    lay_out_words(canvas, theme, font, words, classroom, true);
}

void lesson_panel_draw(const Canvas *canvas, const Theme *theme, Classroom *classroom,
                       bool shows_side)
{
    const Area picture = lesson_panel_picture(canvas->width, canvas->height);
    const Area side = {picture.width, 0, canvas->width - picture.width, canvas->height};
    const Area below = {0, picture.height, picture.width, canvas->height - picture.height};
    const float gap = roundf(0.28F * (float)canvas->font.size);
    canvas_fill(side, theme->page);
    canvas_fill(below, theme->page);
    Area calls = area_inset(below, gap);
    calls.width += gap;
    canvas_fill(calls, theme->code);
    code_panel_draw_calls(canvas, theme, area_inset(calls, 1.5F * gap), classroom);
    if (shows_side) {
        draw_side(canvas, theme, side, gap, classroom);
    }
}
