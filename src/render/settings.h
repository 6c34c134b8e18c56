/* The choices that change how a scene is drawn. Plain data. */
#ifndef VITRINE_RENDER_SETTINGS_H
#define VITRINE_RENDER_SETTINGS_H

#include <stdbool.h>

typedef enum Pipeline { PIPELINE_SHADER, PIPELINE_FIXED, PIPELINE_SPLIT, PIPELINE_COUNT } Pipeline;
typedef enum Highlight { HIGHLIGHT_PHONG, HIGHLIGHT_BLINN, HIGHLIGHT_COUNT } Highlight;
typedef enum Shadows { SHADOWS_THREE_PASS, SHADOWS_SINGLE, SHADOWS_OFF, SHADOWS_COUNT } Shadows;
typedef enum GlassMethod {
    GLASS_EXACT,
    GLASS_BY_TRIANGLE,
    GLASS_BY_OBJECT,
    GLASS_UNSORTED,
    GLASS_METHODS
} GlassMethod;
typedef enum DrawStyle { DRAW_SOLID, DRAW_WIREFRAME, DRAW_POINTS } DrawStyle;

enum { SOFTEST = 12 };

typedef struct Settings {
    Pipeline pipeline;
    Highlight highlight;
    Shadows shadows;
    GlassMethod glass;
    DrawStyle style;
    bool hides_backdrop; /* the sky, and the studio's floor */
    bool culls;
    bool shows_lights, shows_boxes, shows_normals, shows_focus;
    int shadow_size;   /* texels a side */
    float shadow_bias; /* times the usual */
    float softness;    /* the filter's radius in texels */
    bool cascades;
    float split; /* the share of the width that goes to the fixed pipeline */
} Settings;

static inline Settings settings_default(void)
{
    return (Settings){.culls = true,
                      .shadow_size = 2048,
                      .shadow_bias = 1,
                      .softness = 1,
                      .cascades = true,
                      .split = 0.5F};
}

#endif
