#include "viewer/inspect/parts_panel.h"

#include "viewer/inspect/list_keys.h"

void parts_panel_fill(PartsPanel *panel, const Scene *scene)
{
    if (!scene || !parts_list(scene, &panel->parts)) {
        panel->parts.count = 0;
    }
    panel->list.count = panel->parts.count;
    list_box_move(&panel->list, 0);
}

static Area area_of(const PartsPanel *panel, const Canvas *canvas)
{
    const float margin = canvas_margin(canvas);
    const float width = fminf(17 * (float)canvas->font.size, canvas->width - 2 * margin);
    const float most_rows =
        fmaxf(floorf(0.75F * canvas->height / list_box_row_height(canvas)) - 2, 1);
    return (Area){
        canvas->width - width - margin, margin, width,
        list_box_height(canvas, (size_t)glm_clamp((float)panel->list.count, 1, most_rows))};
}

/* A part that is alone already brings the others back, but for a slicer's aids. */
static void show_alone(Parts *parts, size_t index)
{
    bool is_alone = true;
    for (size_t i = 0; i < parts->count; i++) {
        is_alone &= parts->items[i].is_hidden == (i != index);
    }
    for (size_t i = 0; i < parts->count; i++) {
        parts->items[i].is_hidden = (!is_alone || parts->items[i].is_aid) && i != index;
    }
}

static PartsAnswer change_chosen(PartsPanel *panel, bool shows_alone)
{
    if (panel->parts.count == 0) {
        return PARTS_LOOKED_AT;
    }
    Part *part = &panel->parts.items[panel->list.chosen];
    if (shows_alone) {
        show_alone(&panel->parts, panel->list.chosen);
    } else {
        part->is_hidden = !part->is_hidden;
    }
    return PARTS_CHANGED;
}

PartsAnswer parts_panel_key(PartsPanel *panel, uint32_t key, bool is_shifted)
{
    const long rows = list_rows_for_key(key);
    if (rows != 0 && key != KEY_HOME) {
        list_box_move(&panel->list, rows);
        return PARTS_LOOKED_AT;
    }
    return key == ' ' || key == KEY_ENTER ? change_chosen(panel, key == KEY_ENTER || is_shifted)
                                          : PARTS_IGNORED;
}

PartsAnswer parts_panel_click(PartsPanel *panel, const Canvas *canvas, vec2s pixel,
                              bool shows_alone)
{
    if (!parts_panel_contains(panel, canvas, pixel)) {
        return PARTS_IGNORED;
    }
    return list_box_row_at(&panel->list, canvas, area_of(panel, canvas), pixel, &panel->list.chosen)
               ? change_chosen(panel, shows_alone)
               : PARTS_LOOKED_AT;
}

bool parts_panel_contains(const PartsPanel *panel, const Canvas *canvas, vec2s pixel)
{
    return panel->is_open && area_contains(area_of(panel, canvas), pixel);
}

static ListRow row_of(const void *context, size_t index)
{
    const Part *part = &((const Parts *)context)->items[index];
    return (ListRow){.text = part->name, .tick = part->is_hidden ? TICK_OFF : TICK_ON};
}

void parts_panel_draw(PartsPanel *panel, const Canvas *canvas)
{
    list_box_draw(&panel->list, canvas,
                  &(ListLook){area_of(panel, canvas), "Parts",
                              "Click, Space: hide.  Right click, Enter: alone", row_of,
                              &panel->parts});
}
