#include "viewer/ui/list_box.h"

#include "base/core/unicode.h"

#include <stdio.h>
#include <string.h>

float list_box_row_height(const Canvas *canvas)
{
    return floorf(1.5F * (float)canvas->font.size);
}

float list_box_height(const Canvas *canvas, size_t rows)
{
    return (float)(rows + 2) * list_box_row_height(canvas);
}

static size_t rows_that_fit(const Canvas *canvas, Area area)
{
    return (size_t)fmaxf(area.height / list_box_row_height(canvas) - 1.99F, 1);
}

/* The title is in row 0. */
static Area row_area(const Canvas *canvas, Area area, size_t row)
{
    const float height = list_box_row_height(canvas);
    return (Area){area.x, area.y + (float)row * height, area.width, height};
}

void list_box_move(ListBox *list, long rows)
{
    list->chosen =
        (size_t)fmax(fmin((double)list->chosen + (double)rows, (double)list->count - 1), 0);
}

bool list_box_row_at(const ListBox *list, const Canvas *canvas, Area area, vec2s point,
                     size_t *index)
{
    for (size_t row = 0; row < rows_that_fit(canvas, area) && list->first_shown + row < list->count;
         row++) {
        if (area_contains(row_area(canvas, area, row + 1), point)) {
            *index = list->first_shown + row;
            return true;
        }
    }
    return false;
}

void list_box_draw_tick(Area row, Tick tick)
{
    const float side = 2 * roundf(0.2F * row.height);
    const Area box = {row.x + roundf(0.35F * row.height), row.y + roundf((row.height - side) / 2),
                      side, side};
    if (tick != TICK_NONE) {
        canvas_fill(box, tick == TICK_ON ? INK_ACCENT : (vec4s){{0.45F, 0.48F, 0.53F, 1}});
    }
    if (tick == TICK_OFF) {
        canvas_fill(area_inset(box, 1), BOX_COLOR);
    }
}

/* What does not fit is cut from its start, since names and paths differ most at their ends. */
static void draw_fitted(const Canvas *canvas, Area area, vec4s ink, const char *text)
{
    char printable[512];
    const size_t length = strlen(text);
    unicode_copy_printable(span_of(text + (length > 200 ? length - 200 : 0)), printable,
                           sizeof printable);
    Span shown = span_of(printable);
    const float y = area.y + (area.height - (float)canvas->font.size) / 2;
    if (canvas_text_width(canvas, canvas->font, shown) > area.width) {
        const float x = canvas_text(canvas, canvas->font, area.x, y, ink, span_of("..."));
        area = (Area){x, area.y, area.width - (x - area.x), area.height};
    }
    while (!span_is_empty(shown) && canvas_text_width(canvas, canvas->font, shown) > area.width) {
        unicode_take(&shown);
    }
    canvas_text(canvas, canvas->font, area.x, y, ink, shown);
}

static void draw_row(const Canvas *canvas, Area area, vec4s ink, ListRow row)
{
    const float margin = roundf(0.35F * area.height);
    const float indent = row.tick == TICK_NONE ? margin : area.height;
    const float note_width =
        row.note ? ceilf(canvas_text_width(canvas, canvas->font, span_of(row.note))) + margin : 0;
    list_box_draw_tick(area, row.tick);
    draw_fitted(
        canvas,
        (Area){area.x + indent, area.y, area.width - indent - margin - note_width, area.height},
        ink, row.text);
    if (row.note) {
        draw_fitted(canvas,
                    (Area){area.x + area.width - note_width, area.y, note_width, area.height},
                    INK_FAINT, row.note);
    }
}

void list_box_draw(ListBox *list, const Canvas *canvas, const ListLook *look)
{
    const size_t rows = rows_that_fit(canvas, look->area);
    list_box_move(list, 0);
    list->first_shown = list->chosen < list->first_shown ? list->chosen : list->first_shown;
    list->first_shown =
        list->chosen >= list->first_shown + rows ? list->chosen + 1 - rows : list->first_shown;

    char place[48];
    snprintf(place, sizeof place, "%zu of %zu", list->chosen + 1, list->count);
    canvas_fill(area_inset(look->area, -1), INK_FAINT);
    canvas_fill(look->area, BOX_COLOR);
    draw_row(canvas, row_area(canvas, look->area, 0), INK_ACCENT,
             (ListRow){.text = look->title, .note = list->count > rows ? place : NULL});
    for (size_t i = list->first_shown; i < list->count && i < list->first_shown + rows; i++) {
        const Area area = row_area(canvas, look->area, 1 + i - list->first_shown);
        if (i == list->chosen && !list->hides_choice) {
            canvas_fill(area, CHOSEN_COLOR);
        }
        draw_row(canvas, area, INK, look->row(look->context, i));
    }
    Canvas small = *canvas;
    small.font.size = canvas->font.size * 5 / 6;
    draw_row(&small, row_area(canvas, look->area, rows + 1), INK_FAINT,
             (ListRow){.text = look->hint});
}
