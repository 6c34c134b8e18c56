#include "teaching/page/lab_panel.h"

#include "base/core/unicode.h"
#include "teaching/lab/wording.h"

enum { MOST_NOTES = MOST_FINDINGS + 4, MOST_LOG_LINES = 10, SMALLEST_FONT = 9 };

static const vec4s SIDE_COLOR = {{0.08F, 0.09F, 0.11F, 1}};

/* One paragraph below the picture. */
typedef struct Note {
    Words words;
    vec4s ink;
    bool is_monospaced;
    const Finding *finding; /* or NULL */
} Note;

typedef struct Notes {
    Note items[MOST_NOTES];
    size_t count;
} Notes;

static Note *add_note(Notes *notes, vec4s ink, const char *text)
{
    Note *note = &notes->items[notes->count++];
    *note = (Note){.ink = ink};
    snprintf(note->words.text, sizeof note->words.text, "%s", text);
    return note;
}

/* From the first error on, since warnings may come before it. */
static void add_build_log(Notes *notes, const char *log)
{
    const char *error = strstr(log, "error: ");
    Span rest = span_of(error && !span_starts_with(span_of(error), "error: ld ") ? error : log);
    while (rest.start > log && rest.start[-1] != '\n') {
        rest.start--;
    }
    Note *note = add_note(notes, INK, "");
    char *text = note->words.text;
    size_t used = 0;
    note->is_monospaced = true;
    for (int i = 0;
         i < MOST_LOG_LINES && !span_is_empty(rest) && used + 8 < sizeof note->words.text; i++) {
        const Span line = span_take_line(&rest);
        unicode_copy_printable(line, text + used, sizeof note->words.text - used - 1);
        used = strlen(text);
        text[used++] = '\n';
        text[used] = '\0';
    }
}

static const char *status_of(const Lab *lab)
{
    if (lab->subject.is_building) {
        return "Building...";
    }
    if (!lab->recording) {
        return lab->subject.is_running ? "The program has not drawn anything yet." : "";
    }
    if (lab->findings.count > 0 || *lab->trouble) {
        return "";
    }
    return lab_is_blank(lab) ? "The program clears its window, but draws nothing in it."
                             : "No findings.";
}

static void list_notes(const Lab *lab, Notes *notes)
{
    notes->count = 0;
    if (*status_of(lab)) {
        add_note(notes, INK_FAINT, status_of(lab));
    }
    if (*lab->trouble) {
        add_note(notes, lab->is_error ? INK_ERROR : INK, lab->trouble);
    }
    if (lab->subject.build_log.data) {
        add_build_log(notes, lab->subject.build_log.data);
        return;
    }
    for (const Finding *finding = lab->findings.items;
         finding < lab->findings.items + lab->findings.count; finding++) {
        add_note(notes, INK_ACCENT, wording_of_finding(lab, finding).text)->finding = finding;
    }
    if (lab->recording && lab->recording->omissions) {
        add_note(notes, INK_FAINT, wording_of_omissions(lab->recording).text);
    }
}

static Font font_of(const Note *note, int size)
{
    return (Font){note->is_monospaced ? size * 5 / 6 : size, note->is_monospaced};
}

static float height_of(const Canvas *canvas, const Note *note, int size, float width)
{
    return canvas_paragraph_size(canvas, font_of(note, size), width - 2 * canvas_margin(canvas),
                                 span_of(note->words.text))
               .y +
           canvas_margin(canvas);
}

/* The notes take what they need, up to half of the page, and their text shrinks to fit that. */
static LabLayout lay_out(const Canvas *canvas, const Notes *notes, int *font_size)
{
    const float side = roundf(fminf(20 * (float)canvas->font.size, 0.42F * canvas->width));
    const float left = canvas->width - side;
    float height = INFINITY;
    for (*font_size = canvas->font.size + 1;
         height > canvas->height / 2 && *font_size > SMALLEST_FONT;) {
        --*font_size;
        height = canvas_margin(canvas);
        for (size_t i = 0; i < notes->count; i++) {
            height += height_of(canvas, &notes->items[i], *font_size, left);
        }
    }
    /* With room for a short one at least, the picture seldom changes its size. */
    height = roundf(fminf(fmaxf(height, 5 * (float)canvas->font.size), canvas->height / 2));
    const float rows = floorf(0.42F * canvas->height / list_box_row_height(canvas));
    const float list = fmaxf(rows, 3) * list_box_row_height(canvas);
    return (LabLayout){.picture = {0, 0, left, canvas->height - height},
                       .notes = {0, canvas->height - height, left, height},
                       .list = {left + 1, 0, side - 1, list},
                       .details = {left, list, side, canvas->height - list}};
}

LabLayout lab_panel_layout(const Canvas *canvas, const Lab *lab)
{
    Notes notes;
    int font_size = 0;
    list_notes(lab, &notes);
    return lay_out(canvas, &notes, &font_size);
}

const Finding *lab_panel_finding_at(const Canvas *canvas, const Lab *lab, vec2s point)
{
    Notes notes;
    int font_size = 0;
    list_notes(lab, &notes);
    Area area = lay_out(canvas, &notes, &font_size).notes;
    for (size_t i = 0; i < notes.count; i++) {
        area.height = height_of(canvas, &notes.items[i], font_size, area.width);
        if (area_contains(area, point)) {
            return notes.items[i].finding;
        }
        area.y += area.height;
    }
    return NULL;
}

typedef struct RowSource {
    const Canvas *canvas;
    const Lab *lab;
    float width;
    Words *text; /* of the row that was asked for last */
} RowSource;

static bool has_finding(const Lab *lab, size_t draw)
{
    size_t i = 0;
    while (i < lab->findings.count && lab->findings.items[i].draw != draw) {
        i++;
    }
    return i < lab->findings.count;
}

/* A line of code tells most at its start, so it is cut at its end. */
static ListRow row_of(const void *context, size_t index)
{
    const RowSource *source = context;
    const Lab *lab = source->lab;
    const DrawRecord *draw = &lab->recording->draws[index];
    const size_t line = lab_line(lab, draw->site)->line;
    char *text = source->text->text;
    const int used = line > 0 ? snprintf(text, sizeof source->text->text, "%zu   ", line) : 0;
    snprintf(text + used, sizeof source->text->text - (size_t)used, "%s",
             wording_of_call(lab, draw));
    Span shown = {text, text};
    for (Span rest = span_of(text); !span_is_empty(rest); shown.end = rest.start) {
        unicode_take(&rest);
        if (canvas_text_width(source->canvas, source->canvas->font, (Span){text, rest.start}) >
            source->width) {
            break;
        }
    }
    text[span_length(shown)] = '\0';
    return (ListRow){.text = text, .note = has_finding(lab, index) ? "!" : NULL};
}

static void draw_list(const Canvas *canvas, Lab *lab, Area area)
{
    Words text;
    char title[64];
    snprintf(title, sizeof title, "%zu draw%s%s", lab_draw_count(lab),
             lab_draw_count(lab) == 1 ? "" : "s", lab->is_frozen ? ", frozen" : "");
    const RowSource source = {canvas, lab, area.width - 2.4F * (float)canvas->font.size, &text};
    list_box_draw(
        &lab->list, canvas,
        &(ListLook){area, title, "Click one, or a shape in the picture", row_of, &source});
}

static void draw_matrices(const Canvas *canvas, const Shape *shape, Area area)
{
    const struct {
        const char *name;
        mat4s matrix;
    } both[] = {{"Modelview", shape->draw->modelview},
                {"Projection", shape->state->manner.lens.clip_from_eye}};
    const float half = area.width / 2;
    Font figures = {canvas->font.size, true};
    while (figures.size > 6 &&
           canvas_text_width(canvas, figures, span_of(" -0.00 -0.00 -0.00 -0.00 ")) > half) {
        figures.size--;
    }
    for (size_t i = 0; i < COUNT_OF(both); i++) {
        Area own = {area.x + (float)i * half, area.y, area.width, 0};
        own.y = canvas_paragraph(canvas, canvas->font, own, INK_FAINT, span_of(both[i].name));
        canvas_paragraph(canvas, figures, own, INK,
                         span_of(wording_of_matrix(both[i].matrix).text));
    }
}

static Words heading_of(const Lab *lab, size_t number)
{
    const DrawRecord *draw = &lab->recording->draws[number];
    const SourceLine *line = lab_line(lab, draw->site);
    const bool has_function = line->file && *line->function;
    Words words;
    snprintf(words.text, sizeof words.text, "Draw %zu: %.160s%s%s\n%.120s, by %s%s%.160s",
             number + 1, wording_of_place(lab, draw->site).text, has_function ? ", in " : "",
             has_function ? line->function : "", wording_of_amount(lab->recording, number).text,
             draw->call.text, draw->list_site ? "\nIn a list that is called at " : "",
             wording_of_place(lab, draw->list_site).text);
    return words;
}

static void draw_details(const Canvas *whole, const Lab *lab, Area area)
{
    enum { MOST_LINES = 21 };
    Canvas canvas = *whole;
    canvas.font.size =
        int_max(int_min(whole->font.size * 5 / 6, (int)(area.height / MOST_LINES / 1.25F)), 6);
    const float gap = (float)canvas.font.size / 2;
    const size_t number = lab->showing.chosen;
    area = area_inset(area, canvas_margin(whole));
    if (number == NO_DRAW) {
        canvas_paragraph(&canvas, canvas.font, area, INK_FAINT,
                         span_of("Choose a draw to see its line, its matrices and its state."));
        return;
    }
    const Shape *shape = recording_shape_of(lab->recording, number);
    area.y = canvas_paragraph(&canvas, canvas.font, area, INK_ACCENT,
                              span_of(heading_of(lab, number).text)) +
             gap;
    if (shape && shape_is_geometry(shape)) {
        area.y = canvas_paragraph(&canvas, canvas.font, area, INK,
                                  span_of(wording_of_state(shape).text)) +
                 gap;
        draw_matrices(&canvas, shape, area);
    }
}

void lab_panel_draw(const Canvas *canvas, Lab *lab, bool with_draws)
{
    Notes notes;
    int font_size = 0;
    list_notes(lab, &notes);
    const LabLayout layout = lay_out(canvas, &notes, &font_size);
    Area area = area_inset(layout.notes, canvas_margin(canvas));
    canvas_fill(layout.notes, BOX_COLOR);
    for (const Note *note = notes.items; note < notes.items + notes.count; note++) {
        area.y = canvas_paragraph(canvas, font_of(note, font_size), area, note->ink,
                                  span_of(note->words.text)) +
                 canvas_margin(canvas);
    }
    canvas_fill((Area){layout.details.x, 0, layout.details.width, canvas->height}, SIDE_COLOR);
    if (with_draws) {
        draw_list(canvas, lab, layout.list);
        draw_details(canvas, lab, layout.details);
    }
}
