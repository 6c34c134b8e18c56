/* The state of OpenGL under which somebody's program made one draw, apart from its lights, its
 * material and its modelview matrix. Plain data, with OpenGL's own values for its choices. */
#ifndef VITRINE_SCENE_CORE_MANNER_H
#define VITRINE_SCENE_CORE_MANNER_H

#include "base/core/rect.h"
#include "scene/core/fog.h"

typedef uint32_t GlChoice; /* a GLenum */

/* Where vertices land in the program's window. */
typedef struct Lens {
    mat4s clip_from_eye;
    Rect viewport;
} Lens;

typedef struct Rasterizing {
    bool is_flat;
    bool culls;
    GlChoice culled_face, front_face;
    float line_width, point_size;
    bool smooths_lines, smooths_points;
    bool stipples_lines;
    int stipple_pattern, stipple_repeat;
    bool offsets_polygons;
    float offset_factor, offset_units;
} Rasterizing;

typedef struct LightModel {
    bool is_lit;
    bool has_local_viewer, is_two_sided;
    bool adds_highlight_last;            /* after the texture */
    GlChoice painted_face, painted_term; /* what glColor stands in for; the term is 0 if nothing */
} LightModel;

typedef struct Texturing {
    GlChoice environment;
    vec4s environment_color, border_color;
    GlChoice minify, magnify;
    GlChoice wraps[2];
} Texturing;

/* How a fragment meets the picture, in the order in which OpenGL decides that. */
typedef struct Merging {
    bool has_scissor;
    Rect scissor;
    bool tests_alpha;
    GlChoice alpha_function;
    float alpha_reference;
    bool tests_depth, writes_depth;
    GlChoice depth_function;
    float depth_range[2];
    bool blends;
    GlChoice source_factor, destination_factor;
    uint8_t writes_color[4];
} Merging;

typedef struct Manner {
    Lens lens;
    Rasterizing rasterizing;
    LightModel light_model;
    Texturing texturing;
    Fog fog;
    Merging merging;
} Manner;

/* One face's material, as glMaterial has it. */
typedef struct FaceColors {
    vec4s ambient, diffuse, specular, emission;
    float shininess;
} FaceColors;

#endif
