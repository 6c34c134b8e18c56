/* The list of a model's parts, in which they are hidden or shown alone. */
#ifndef VITRINE_VIEWER_INSPECT_PARTS_PANEL_H
#define VITRINE_VIEWER_INSPECT_PARTS_PANEL_H

#include "scene/core/parts.h"
#include "viewer/desktop/input.h"
#include "viewer/ui/list_box.h"

/* Starts zeroed. Its owner frees `parts.items`. */
typedef struct PartsPanel {
    bool is_open;
    Parts parts;
    ListBox list;
} PartsPanel;

typedef enum PartsAnswer { PARTS_IGNORED, PARTS_LOOKED_AT, PARTS_CHANGED } PartsAnswer;

/* For a new scene, or NULL for none, whether or not it is open. */
void parts_panel_fill(PartsPanel *panel, const Scene *scene);

/* After PARTS_CHANGED, the scene has to be made to follow `parts`. */
PartsAnswer parts_panel_key(PartsPanel *panel, uint32_t key, bool is_shifted);
PartsAnswer parts_panel_click(PartsPanel *panel, const Canvas *canvas, vec2s pixel,
                              bool shows_alone);

bool parts_panel_contains(const PartsPanel *panel, const Canvas *canvas, vec2s pixel);
void parts_panel_draw(PartsPanel *panel, const Canvas *canvas);

#endif
