#include "app/window/menu.h"

#include <string.h>

enum { MOST_ENTRIES = 32 };

/* The top level, where a group's first action stands for the group, or one submenu. */
typedef struct Column {
    bool is_top;
    const Action *entries[MOST_ENTRIES];
    size_t count;
    Font font;
    float row_height;
    Area area;
} Column;

static bool same_group(const Action *a, const Action *b)
{
    return a && b && a->group && b->group && strcmp(a->group, b->group) == 0;
}

static bool is_submenu(const Column *column, const Action *entry)
{
    return column->is_top && entry->group;
}

typedef struct Entry {
    char label[96], hint[48];
    Tick tick;
} Entry;

static Entry entry_of(const Column *column, const Action *action, const MenuSource *source)
{
    const bool opens = is_submenu(column, action);
    const ActionState state = action->state && !opens
                                  ? action->state(source->session, action->argument)
                                  : (ActionState){0};
    Entry entry = {.hint = ">", .tick = state.tick};
    snprintf(entry.label, sizeof entry.label, "%s%s%s", opens ? action->group : action->name,
             state.word ? ": " : "", state.word ? state.word : "");
    if (!opens) {
        keymap_spell(&source->keymap, action->key_names ? action->key_names : "", entry.hint,
                     sizeof entry.hint);
    }
    return entry;
}

MenuSource menu_source(const Session *session)
{
    const Layout layout = input_layout();
    return (MenuSource){page_canvas(&session->page), session, keymap_of(&layout)};
}

static Column list_column(const MenuSource *source, const Action *group)
{
    const Canvas *canvas = &source->canvas;
    Column column = {.is_top = !group, .font = canvas->font};
    const Action *last = NULL;
    for (const Action *action = ACTIONS; action->name && column.count < MOST_ENTRIES; action++) {
        if (!action_is_help_alone(action) &&
            action_is_offered(action, source->session->page.lab != NULL) &&
            (group ? same_group(action, group) : !same_group(action, last))) {
            last = column.entries[column.count++] = action;
        }
    }
    const float rows = (float)column.count;
    column.row_height = floorf(fminf(1.6F * (float)column.font.size, canvas->height / rows));
    column.font.size = int_min(column.font.size, (int)column.row_height);
    column.area.height = rows * column.row_height;
    for (size_t i = 0; i < column.count; i++) {
        const Entry entry = entry_of(&column, column.entries[i], source);
        const float width = canvas_text_width(canvas, column.font, span_of(entry.label)) +
                            canvas_text_width(canvas, column.font, span_of(entry.hint));
        column.area.width = fmaxf(column.area.width, ceilf(width + 2.2F * column.row_height));
    }
    return column;
}

static void keep_inside(Area *area, const Canvas *canvas, float x, float y)
{
    area->x = fmaxf(fminf(x, canvas->width - area->width), 0);
    area->y = fmaxf(fminf(y, canvas->height - area->height), 0);
}

static Area row_area(const Column *column, size_t row)
{
    return (Area){column->area.x, column->area.y + (float)row * column->row_height,
                  column->area.width, column->row_height};
}

/* Returns how many columns are open. */
static size_t lay_out(const Menu *menu, const MenuSource *source, Column columns[2])
{
    const Canvas *canvas = &source->canvas;
    Column *top = &columns[0];
    *top = list_column(source, NULL);
    keep_inside(&top->area, canvas, menu->corner.x + 1, menu->corner.y + 1);
    for (size_t row = 0; row < top->count; row++) {
        if (top->entries[row] == menu->group) {
            Column *sub = &columns[1];
            *sub = list_column(source, menu->group);
            const float right = top->area.x + top->area.width;
            const bool fits_right = right + sub->area.width <= canvas->width;
            keep_inside(&sub->area, canvas, fits_right ? right : top->area.x - sub->area.width,
                        row_area(top, row).y);
            return 2;
        }
    }
    return 1;
}

bool menu_point_at(Menu *menu, const MenuSource *source, vec2s pointer)
{
    const Menu before = *menu;
    Column columns[2];
    menu->chosen = NULL;
    for (size_t c = lay_out(menu, source, columns); c-- > 0 && !menu->chosen;) {
        const Column *column = &columns[c];
        for (size_t row = 0; row < column->count; row++) {
            const Action *entry = column->entries[row];
            if (area_contains(row_area(column, row), pointer)) {
                menu->chosen = is_submenu(column, entry) ? NULL : entry;
                menu->group = !column->is_top ? menu->group : entry->group ? entry : NULL;
            }
        }
    }
    return menu->chosen != before.chosen || menu->group != before.group;
}

bool menu_contains(const Menu *menu, const MenuSource *source, vec2s pointer)
{
    Column columns[2];
    const size_t count = lay_out(menu, source, columns);
    return area_contains(columns[0].area, pointer) ||
           area_contains(columns[count - 1].area, pointer);
}

void menu_draw(const Menu *menu, const MenuSource *source)
{
    const Canvas *canvas = &source->canvas;
    Column columns[2];
    const size_t count = lay_out(menu, source, columns);
    for (const Column *column = columns; column < columns + count; column++) {
        canvas_fill(area_inset(column->area, -1), INK_FAINT);
        for (size_t row = 0; row < column->count; row++) {
            const Action *action = column->entries[row];
            const Entry entry = entry_of(column, action, source);
            const Area area = row_area(column, row);
            const bool lit = action == (is_submenu(column, action) ? menu->group : menu->chosen);
            const float y = area.y + (area.height - (float)column->font.size) / 2;
            const Span hint = span_of(entry.hint);
            canvas_fill(area, lit ? CHOSEN_COLOR : BOX_COLOR);
            list_box_draw_tick(area, entry.tick);
            canvas_text(canvas, column->font, area.x + area.height, y, INK, span_of(entry.label));
            canvas_text(canvas, column->font,
                        area.x + area.width - area.height / 2 -
                            canvas_text_width(canvas, column->font, hint),
                        y, INK_ACCENT, hint);
        }
    }
}
