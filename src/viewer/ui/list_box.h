/* A box of rows, one of which is chosen, that scrolls when they do not all fit. */
#ifndef VITRINE_VIEWER_UI_LIST_BOX_H
#define VITRINE_VIEWER_UI_LIST_BOX_H

#include "viewer/ui/canvas.h"

typedef enum Tick { TICK_NONE, TICK_OFF, TICK_ON } Tick;

typedef struct ListRow {
    const char *text;
    const char *note; /* at the right, or NULL */
    Tick tick;
} ListRow;

/* Starts zeroed. Whoever has the rows keeps `count` up to date. */
typedef struct ListBox {
    size_t count, chosen, first_shown;
    bool hides_choice; /* `chosen` is then only where it has been scrolled to */
} ListBox;

/* A title takes the top of `area`, and a hint its bottom. */
typedef struct ListLook {
    Area area;
    const char *title, *hint;
    ListRow (*row)(const void *context, size_t index);
    const void *context;
} ListLook;

float list_box_row_height(const Canvas *canvas);

/* How tall it has to be to show that many rows. */
float list_box_height(const Canvas *canvas, size_t rows);

/* It stops at the ends. */
void list_box_move(ListBox *list, long rows);

/* False if the point is on no row. */
bool list_box_row_at(const ListBox *list, const Canvas *canvas, Area area, vec2s point,
                     size_t *index);

/* It scrolls to show the chosen row. */
void list_box_draw(ListBox *list, const Canvas *canvas, const ListLook *look);

/* A square at the left of a row, filled for TICK_ON. */
void list_box_draw_tick(Area row, Tick tick);

#endif
