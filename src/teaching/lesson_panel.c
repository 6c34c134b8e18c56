#include "teaching/lesson_panel.h"

#include "teaching/code_panel.h"

static const vec4s PAGE_COLOR = {{0.1F, 0.11F, 0.14F, 1}};
static const vec4s CODE_COLOR = {{0.04F, 0.045F, 0.06F, 1}};

Area lesson_panel_picture(float width, float height)
{
    return (Area){0, 0, ceilf(0.6F * width), ceilf(0.56F * height)};
}

Area lesson_panel_inset(Area picture)
{
    const float height = ceilf(0.34F * picture.height);
    const float width = fminf(ceilf(1.5F * height), picture.width);
    return (Area){picture.width - width, 0, width, height};
}

/* Returns the y below the last line. */
static float lay_out_words(const Canvas *canvas, Font font, Area area, const Lesson *lesson,
                           bool draws)
{
    char title[96];
    snprintf(title, sizeof title, "%d. %s", (int)(lesson - LESSONS) + 1, lesson->title);
    const struct {
        const char *text;
        vec4s ink;
        int size;
    } paragraphs[] = {
        {title, INK_ACCENT, font.size * 4 / 3},
        {lesson->text, INK, font.size},
        {"Try this", INK_ACCENT, font.size},
        {lesson->exercise, INK, font.size},
        {"Drag or click a yellow value. Or pick one with Enter, and change it with [ and ].",
         INK_FAINT, font.size * 5 / 6},
    };
    for (size_t i = 0; i < COUNT_OF(paragraphs); i++) {
        const Font own = {.size = paragraphs[i].size};
        if (draws) {
            canvas_paragraph(canvas, own, area, paragraphs[i].ink, span_of(paragraphs[i].text));
        }
        area.y += canvas_paragraph_size(canvas, own, area.width, span_of(paragraphs[i].text)).y +
                  (i == 2 ? 0 : 0.5F * (float)font.size);
    }
    return area.y - 0.5F * (float)font.size;
}

/* Returns the room below the heading. */
static Area draw_frame(const Canvas *canvas, Area area, const char *heading)
{
    const float padding = roundf(0.5F * (float)canvas->font.size);
    canvas_fill(area, CODE_COLOR);
    area = area_inset(area, padding);
    const float below =
        canvas_paragraph(canvas, canvas->font, area, INK_FAINT, span_of(heading)) + padding / 2;
    return (Area){area.x, below, area.width, area.y + area.height - below};
}

static void draw_matrix(const Canvas *canvas, vec2s at, const char *name, mat4s matrix)
{
    const Font font = {canvas->font.size * 5 / 6, true};
    char text[256];
    size_t used = (size_t)snprintf(text, sizeof text, "%s", name);
    for (int i = 0; i < 12; i++) {
        used += (size_t)snprintf(text + used, sizeof text - used, "%c%5.2f", i % 4 ? ' ' : '\n',
                                 roundf(matrix.raw[i % 4][i / 4] * 100) / 100 + 0.0F);
    }
    Canvas small = *canvas;
    small.font = font;
    canvas_label(&small, at, (vec2s){{0, 0}}, canvas->width, INK, text);
}

/* As it stands while the ball is drawn, without the camera, and without the last row, 0 0 0 1. */
static void draw_stack(const Canvas *canvas, const Pose *pose, bool is_pushed)
{
    const float margin = 0.4F * (float)canvas->font.size;
    for (size_t i = 0, shown = 0; i < pose->surfaces.count && shown < 2; i++) {
        const size_t object = (size_t)(pose->surfaces.items[i].object - pose->scene->objects.items);
        if (object == 1 + shown && (shown == 0 || is_pushed)) {
            draw_matrix(canvas,
                        (vec2s){{margin, margin + (float)shown * 5 * (float)canvas->font.size}},
                        shown == 0 ? "top of the stack" : "pushed below it",
                        pose->surfaces.items[i].world_from_mesh);
            shown++;
        }
    }
}

static void draw_timings(const Canvas *canvas, const double seconds[SUBMISSIONS], Submission chosen,
                         Area picture)
{
    static const char *const NAMES[SUBMISSIONS] = {"Display list", "Immediate mode",
                                                   "Vertex buffer"};
    const double longest = fmax(seconds[0], fmax(seconds[1], fmax(seconds[2], 1e-6)));
    const float row = 1.5F * (float)canvas->font.size;
    const Area box = {0, picture.height - SUBMISSIONS * row - row / 3, picture.width,
                      SUBMISSIONS * row + row / 3};
    canvas_fill(box, PANEL_COLOR);
    for (Submission way = 0; way < SUBMISSIONS; way++) {
        const float y = box.y + row / 3 + (float)way * row;
        const vec4s ink = way == chosen ? INK_ACCENT : INK;
        char text[64];
        snprintf(text, sizeof text, seconds[way] > 0 ? "%s: %.1f ms" : "%s: needs OpenGL 1.5",
                 NAMES[way], 1000 * seconds[way]);
        canvas_text(canvas, canvas->font, row / 3, y, ink, span_of(text));
        canvas_fill((Area){0.45F * box.width, y,
                           0.52F * box.width * (float)(seconds[way] / longest), 0.6F * row},
                    ink);
    }
}

void lesson_panel_draw(const Canvas *canvas, Classroom *classroom, bool shows_words)
{
    const Lesson *lesson = classroom->lesson;
    const Viewer *viewer = classroom->viewer;
    const Area picture = lesson_panel_picture(canvas->width, canvas->height);
    if (lesson->extra == EXTRA_STACK) {
        draw_stack(canvas, &viewer->pose, classroom->values.pops);
    } else if (lesson->extra == EXTRA_TIMING) {
        draw_timings(canvas, classroom->times.seconds, viewer->settings.submission, picture);
    } else if (lesson->extra == EXTRA_FRUSTUM) {
        const Area inset = lesson_panel_inset(picture);
        canvas_fill((Area){inset.x - 2, 0, 2, inset.height + 2}, INK_ACCENT);
        canvas_fill((Area){inset.x, inset.height, inset.width, 2}, INK_ACCENT);
    }
    const Area side = {picture.width, 0, canvas->width - picture.width, picture.height};
    const Area below = {0, picture.height, canvas->width, canvas->height - picture.height};
    canvas_fill(side, PAGE_COLOR);
    canvas_fill(below, PAGE_COLOR);

    const float gap = roundf(0.35F * (float)canvas->font.size);
    const Area words = area_inset(side, 2.5F * gap);
    Font font = {.size = canvas->font.size * 4 / 3};
    while (font.size > 6 &&
           lay_out_words(canvas, font, words, lesson, false) > words.y + words.height) {
        font.size--;
    }
    lay_out_words(canvas, font, words, lesson, shows_words);

    Area half = area_inset(below, gap);
    half.width = (half.width - gap) / 2;
    code_panel_draw_calls(canvas, draw_frame(canvas, half, "Fixed-function calls"), classroom);
    half.x += half.width + gap;
    code_panel_draw_shader(canvas, draw_frame(canvas, half, "The same job in GLSL 1.20"),
                           &viewer->renderer->programs, lesson->excerpt);
}
