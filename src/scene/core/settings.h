/* The choices that change how a scene is drawn. Plain data. */
#ifndef VITRINE_SCENE_CORE_SETTINGS_H
#define VITRINE_SCENE_CORE_SETTINGS_H

#include "model/mesh/material.h"

typedef enum PipelineChoice {
    PIPELINE_SHADER,
    PIPELINE_FIXED,
    PIPELINE_SPLIT,
    PIPELINE_DIFFERENCE,
    PIPELINE_COUNT
} PipelineChoice;
typedef enum Highlight { HIGHLIGHT_PHONG, HIGHLIGHT_BLINN, HIGHLIGHT_COUNT } Highlight;
typedef enum Shadows { SHADOWS_THREE_PASS, SHADOWS_SINGLE, SHADOWS_OFF, SHADOWS_COUNT } Shadows;
typedef enum GlassMethod {
    GLASS_EXACT,
    GLASS_BY_TRIANGLE,
    GLASS_BY_OBJECT,
    GLASS_UNSORTED,
    GLASS_METHODS
} GlassMethod;
typedef enum DrawStyle { DRAW_SOLID, DRAW_WIREFRAME, DRAW_POINTS, DRAW_STYLES } DrawStyle;

typedef enum DetailChoice { DETAIL_AUTO, DETAIL_FULL, DETAIL_COUNT } DetailChoice;

/* The scene's own lights; one at the camera; or none, with colours and textures as they are. */
typedef enum Lighting { LIGHTING_STUDIO, LIGHTING_HEAD, LIGHTING_NONE, LIGHTING_COUNT } Lighting;

/* A plane across one of the file's axes, with what is on one side of it cut away. */
typedef struct Section {
    bool is_on;
    bool keeps_high_side;
    int axis;
    float share; /* of the model's size, from its low end */
} Section;

/* Where a frame stops, to be looked at. */
typedef enum Stage {
    STAGE_ALL,
    STAGE_DEPTH,
    STAGE_DIM,
    STAGE_MASK,
    STAGE_LIT,
    STAGE_GLASS,
    STAGE_COUNT
} Stage;

enum { SOFTEST = 12, DIFFERENCE_GAIN = 4 };

typedef struct Settings {
    PipelineChoice pipeline;
    float split; /* the share of the width that goes to the fixed pipeline */
    Highlight highlight;
    DrawStyle style;
    bool culls;
    DetailChoice detail;
    bool is_preview;     /* large meshes are drawn in low detail */
    bool hides_backdrop; /* the sky, and the studio's floor */
    bool hides_floor;
    Lighting lighting;
    Section section;
    bool shows_edges, shows_lights, shows_boxes, shows_normals, shows_focus;

    Shadows shadows;
    int shadow_size;   /* texels a side */
    float shadow_bias; /* times the usual */
    float softness;    /* the filter's radius in texels */

    bool cascades;

    GlassMethod glass;

    Stage stage;
    unsigned masked_lights; /* STAGE_MASK shows the first of these that has a shadow; 0 is all */
    int glass_pieces;       /* in STAGE_GLASS, how many runs are drawn; 0 for all */
    bool hides_term[TERM_COUNT];
    bool hides_textures;

} Settings;

/* As options and the menu spell them. Each list ends in NULL. */
extern const char *const PIPELINE_NAMES[];
extern const char *const HIGHLIGHT_NAMES[];
extern const char *const SHADOWS_NAMES[];
extern const char *const GLASS_METHOD_NAMES[];
extern const char *const LIGHTING_NAMES[];
extern const char *const DETAIL_NAMES[];

Settings settings_default(void);

/* A material for the lines of a wireframe: unlit, and in a colour that shows on that background. */
Material settings_wire_material(const Material *material, vec3s background);

/* A material less what has been switched off. */
Material settings_material(const Settings *settings, const Material *material);

static inline size_t settings_most_glass_runs(const Settings *settings)
{
    return settings->stage == STAGE_GLASS && settings->glass_pieces > 0
               ? (size_t)settings->glass_pieces
               : SIZE_MAX;
}

#endif
