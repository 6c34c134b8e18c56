#include "window/help_panel.h"

#include "window/action_table.h"

enum { MOST_ROWS = 96, MOST_COLUMNS = 2, SMALLEST_FONT = 7 };

/* Keys and what they do; a heading, with no keys; or a gap, with neither. */
typedef struct Row {
    const char *keys, *text;
} Row;

typedef struct Layout {
    Font font;
    size_t first_rows[MOST_COLUMNS + 1];
    float key_widths[MOST_COLUMNS], widths[MOST_COLUMNS];
    float padding;
    vec2s size;
} Layout;

/* Motions come in fours and twos, which the table sums up in lines of their own. */
static size_t list_rows(Row *rows)
{
    size_t count = 0;
    Span open_group = span_of("");
    for (const Action *action = ACTIONS; action->name && count + 3 < MOST_ROWS; action++) {
        const char *group = action->group ? action->group : "General";
        if (!action->key_names || action->motion != MOTION_NONE) {
            continue;
        }
        if (!span_is(open_group, group)) {
            rows[count] = (Row){0};
            count += count > 0;
            rows[count++] = (Row){NULL, group};
            open_group = span_of(group);
        }
        rows[count++] = (Row){action->key_names, action->name};
    }
    return count;
}

/* The row after the gap that is nearest the middle. */
static size_t second_column_start(const Row *rows, size_t count)
{
    for (size_t away = 0; away < count / 2; away++) {
        if (!rows[count / 2 + away].text || !rows[count / 2 - away].text) {
            return (rows[count / 2 + away].text ? count / 2 - away : count / 2 + away) + 1;
        }
    }
    return count;
}

static Layout lay_out(const Canvas *canvas, Font font, const Row *rows, size_t count, size_t split)
{
    Layout layout = {
        .font = font, .first_rows = {0, split, count}, .padding = 1.2F * (float)font.size};
    layout.size.x = layout.padding;
    for (size_t c = 0; c < MOST_COLUMNS && layout.first_rows[c] < count; c++) {
        float text_width = 0;
        float height = 2 * layout.padding;
        for (size_t i = layout.first_rows[c]; i < layout.first_rows[c + 1]; i++) {
            if (rows[i].keys) {
                layout.key_widths[c] = fmaxf(
                    layout.key_widths[c], canvas_text_width(canvas, font, span_of(rows[i].keys)));
                text_width =
                    fmaxf(text_width, canvas_text_width(canvas, font, span_of(rows[i].text)));
            }
            height += font_line_height(font);
        }
        layout.widths[c] = layout.key_widths[c] + text_width + 2.5F * layout.padding;
        layout.size.x += layout.widths[c];
        layout.size.y = fmaxf(layout.size.y, height);
    }
    return layout;
}

static Layout fit(const Canvas *canvas, const Row *rows, size_t count)
{
    const size_t splits[] = {count, second_column_start(rows, count)};
    for (Font font = canvas->font;; font.size--) {
        for (size_t i = 0; i < COUNT_OF(splits); i++) {
            const Layout layout = lay_out(canvas, font, rows, count, splits[i]);
            if ((layout.size.x <= canvas->width && layout.size.y <= 0.97F * canvas->height) ||
                font.size == SMALLEST_FONT) {
                return layout;
            }
        }
    }
}

void help_panel_draw(const Canvas *canvas)
{
    Row rows[MOST_ROWS] = {{0}};
    const size_t count = list_rows(rows);
    const Layout layout = fit(canvas, rows, count);
    const Area panel = {fmaxf((canvas->width - layout.size.x) / 2, 0),
                        fmaxf((canvas->height - layout.size.y) / 2, 0), layout.size.x,
                        layout.size.y};
    canvas_fill(panel, PANEL_COLOR);
    float x = panel.x + layout.padding;
    for (size_t c = 0; c < MOST_COLUMNS; c++) {
        float y = panel.y + layout.padding;
        for (size_t i = layout.first_rows[c]; i < layout.first_rows[c + 1]; i++) {
            if (rows[i].keys) {
                canvas_text(canvas, layout.font, x, y, INK_ACCENT, span_of(rows[i].keys));
                canvas_text(canvas, layout.font, x + layout.key_widths[c] + layout.padding, y, INK,
                            span_of(rows[i].text));
            } else if (rows[i].text) {
                canvas_text(canvas, layout.font, x, y, INK_FAINT, span_of(rows[i].text));
            }
            y += font_line_height(layout.font);
        }
        x += layout.widths[c];
    }
}
