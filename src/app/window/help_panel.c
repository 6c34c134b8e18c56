#include "app/window/help_panel.h"

#include "app/window/action_table.h"

enum { MOST_ROWS = 112, MOST_COLUMNS = 4, SMALLEST_FONT = 6, NEWCOMER_RANKS = 10 };

/* Keys and what they do, or a heading. */
typedef struct Row {
    char keys[48];
    const char *text;
    bool is_heading;
} Row;

typedef struct Rows {
    Row items[MOST_ROWS];
    size_t count;
} Rows;

typedef struct Column {
    size_t first, end;
    float key_width, width;
} Column;

typedef struct Sheet {
    Font font;
    Column columns[MOST_COLUMNS];
    size_t count;
    float padding;
    vec2s size;
} Sheet;

static void add_action(Rows *rows, const Action *action, const Keymap *keymap)
{
    Row *row = &rows->items[rows->count];
    *row = (Row){.text = action->name};
    keymap_spell(keymap, action->key_names, row->keys, sizeof row->keys);
    rows->count += *row->keys != '\0';
}

static void list_rows(const Keymap *keymap, bool shows_lab, Rows *rows)
{
    rows->items[rows->count++] = (Row){.text = "To begin with", .is_heading = true};
    for (int rank = 1; rank <= NEWCOMER_RANKS; rank++) {
        for (const Action *action = ACTIONS; action->name; action++) {
            if (action->newcomer_rank == rank) {
                add_action(rows, action, keymap);
            }
        }
    }
    const char *open_group = "";
    for (const Action *action = ACTIONS; action->name && rows->count + 2 < MOST_ROWS; action++) {
        const char *group = action->group ? action->group : "General";
        if (!action->key_names || action->is_not_in_help || action->newcomer_rank > 0 ||
            !action_is_offered(action, shows_lab)) {
            continue;
        }
        if (strcmp(open_group, group) != 0) {
            rows->items[rows->count++] = (Row){.text = group, .is_heading = true};
            open_group = group;
        }
        add_action(rows, action, keymap);
    }
}

/* A heading has half a line above it, unless it starts a column. */
static float height_of(const Rows *rows, size_t first, size_t end, Font font)
{
    float lines = 0;
    for (size_t i = first; i < end; i++) {
        lines += rows->items[i].is_heading && i > first ? 1.5F : 1;
    }
    return lines * font_line_height(font);
}

/* As many whole groups as fit, but at least one. */
static size_t column_end(const Rows *rows, size_t first, Font font, float room)
{
    size_t end = first;
    for (size_t next = first + 1; next <= rows->count; next++) {
        const bool is_break = next == rows->count || rows->items[next].is_heading;
        if (is_break && (end == first || height_of(rows, first, next, font) <= room)) {
            end = next;
        }
    }
    return end;
}

/* False if it does not fit. */
static bool lay_out(const Canvas *canvas, Font font, const Rows *rows, Sheet *sheet)
{
    *sheet = (Sheet){.font = font, .padding = (float)font.size, .size = {{(float)font.size, 0}}};
    size_t first = 0;
    for (; first < rows->count && sheet->count < MOST_COLUMNS; sheet->count++) {
        Column *column = &sheet->columns[sheet->count];
        float text_width = 0;
        *column = (Column){
            .first = first,
            .end = column_end(rows, first, font, 0.98F * canvas->height - 2 * sheet->padding)};
        for (const Row *row = rows->items + first; row < rows->items + column->end; row++) {
            column->key_width =
                fmaxf(column->key_width, canvas_text_width(canvas, font, span_of(row->keys)));
            text_width = fmaxf(text_width, canvas_text_width(canvas, font, span_of(row->text)));
        }
        column->width = column->key_width + text_width + 2 * sheet->padding;
        sheet->size.x += column->width;
        sheet->size.y =
            fmaxf(sheet->size.y, height_of(rows, first, column->end, font) + 2 * sheet->padding);
        first = column->end;
    }
    return first == rows->count && sheet->size.x <= canvas->width &&
           sheet->size.y <= canvas->height;
}

void help_panel_draw(const Canvas *canvas, const Keymap *keymap, bool shows_lab)
{
    Rows rows = {.count = 0};
    Sheet sheet;
    list_rows(keymap, shows_lab, &rows);
    for (Font font = canvas->font;
         !lay_out(canvas, font, &rows, &sheet) && font.size > SMALLEST_FONT; font.size--) {
    }
    const Area panel = {fmaxf((canvas->width - sheet.size.x) / 2, 0),
                        fmaxf((canvas->height - sheet.size.y) / 2, 0), sheet.size.x, sheet.size.y};
    canvas_fill(panel, PANEL_COLOR);

    float x = panel.x + sheet.padding;
    for (const Column *column = sheet.columns; column < sheet.columns + sheet.count; column++) {
        for (size_t i = column->first; i < column->end; i++) {
            const Row *row = &rows.items[i];
            const float y = panel.y + sheet.padding +
                            height_of(&rows, column->first, i + 1, sheet.font) -
                            font_line_height(sheet.font);
            canvas_text(canvas, sheet.font, x, y, INK_ACCENT, span_of(row->keys));
            canvas_text(canvas, sheet.font,
                        row->is_heading ? x : x + column->key_width + 0.8F * sheet.padding, y,
                        row->is_heading ? INK_FAINT : INK, span_of(row->text));
        }
        x += column->width;
    }
}
