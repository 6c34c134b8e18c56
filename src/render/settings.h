/* The choices that change how a scene is drawn. Plain data. */
#ifndef VITRINE_RENDER_SETTINGS_H
#define VITRINE_RENDER_SETTINGS_H

#include <stdbool.h>

typedef enum Pipeline { PIPELINE_SHADER, PIPELINE_FIXED, PIPELINE_SPLIT, PIPELINE_COUNT } Pipeline;
typedef enum Highlight { HIGHLIGHT_PHONG, HIGHLIGHT_BLINN, HIGHLIGHT_COUNT } Highlight;
typedef enum Shadows { SHADOWS_THREE_PASS, SHADOWS_OFF, SHADOWS_COUNT } Shadows;
typedef enum DrawStyle { DRAW_SOLID, DRAW_WIREFRAME, DRAW_POINTS } DrawStyle;

typedef struct Settings {
    Pipeline pipeline;
    Highlight highlight;
    Shadows shadows;
    DrawStyle style;
    bool hides_backdrop; /* the sky, and the studio's floor */
    bool culls;
    bool shows_lights, shows_boxes, shows_normals, shows_focus;
    int shadow_size; /* texels a side */
    float split;     /* the share of the width that goes to the fixed pipeline */
} Settings;

static inline Settings settings_default(void)
{
    return (Settings){.culls = true, .shadow_size = 2048, .split = 0.5F};
}

#endif
