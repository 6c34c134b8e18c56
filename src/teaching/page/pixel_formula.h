/* The lighting formula for one pixel, worked out on the processor with every step kept. It follows
 * phong.frag, and traces rays to find the surfaces and the shadows on glass. No GL here. */
#ifndef VITRINE_TEACHING_PAGE_PIXEL_FORMULA_H
#define VITRINE_TEACHING_PAGE_PIXEL_FORMULA_H

#include "scene/core/ray.h"
#include "scene/core/settings.h"

/* Vectors are in the world. */
typedef struct LightTerms {
    vec3s toward, reflected, halfway; /* L, R and H */
    float n_dot_l, r_dot_v, n_dot_h;
    float k;
    vec3s lit;
    float highlight;
} LightTerms;

typedef struct SurfaceTerms {
    vec3s position, normal, to_eye;
    LightTerms lights[MOST_LIGHTS];
    vec3s texture, reflection;
    vec3s terms[TERM_COUNT]; /* with their maps; a reflection counts as specular */
    vec3s sum;
    float clearness; /* the share that fog leaves */
    float opacity;
    vec3s color; /* the sum, fogged and clamped */
} SurfaceTerms;

typedef struct PixelFormula {
    size_t layers; /* surfaces that the pixel shows, glass and all */
    SurfaceTerms nearest;
    vec3s color; /* all of them, blended */
} PixelFormula;

typedef struct FormulaRequest {
    const Pose *pose;
    const Settings *settings;
    View view;
    Fog fog;
    LightSet shadowed;
    bool leaves_out_glass;
    bool traces_shadows;    /* on every surface, and then `lit` is not read */
    vec2s point, pixel;     /* from -1 to 1 across the picture, and the size of a pixel there */
    vec3s backdrop;         /* the colour where no opaque surface is met */
    vec3s lit[MOST_LIGHTS]; /* on the opaque surface, as the filtered comparison found it */
} FormulaRequest;

PixelFormula pixel_formula_at(const FormulaRequest *request);

/* The same in two steps, for surfaces that are in no pose. `at` has its position, normal, texture
 * and opacity; `uncovered` starts at 1, and ends as the backdrop's share. */
SurfaceTerms pixel_formula_finish(const FormulaRequest *request, Material material,
                                  Footprint footprint, SurfaceTerms at);
void pixel_formula_add_layer(PixelFormula *formula, SurfaceTerms surface, float *uncovered);

#endif
