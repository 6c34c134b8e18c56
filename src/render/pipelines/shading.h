/* What both pipelines light a surface from, and the questions that both ask of it. */
#ifndef VITRINE_RENDER_PIPELINES_SHADING_H
#define VITRINE_RENDER_PIPELINES_SHADING_H

#include "render/gpu/textures.h"
#include "render/pipelines/lighting.h"
#include "render/pipelines/programs.h"
#include "render/pipelines/shader_pair.h"
#include "render/shadow/shadow.h"

typedef struct Shading {
    /* On the card. */
    Plan *plan; /* a shader that does not build takes shaders out of it */
    const Textures *textures;
    Programs *programs;
    const ShaderPair *pair; /* or NULL */
    Shadow *shadows;        /* by light */
    bool is_crowded; /* the small parts together have more triangles than a window has room for */

    /* Of the frame. */
    const Pose *pose;
    const Settings *settings;
    View view;
    Fog fog;
    double seconds;
    Report *report;

    /* Of the pass. */
    const Pass *pass;
    LoadedLights lights;
    const RecordedDraw *recorded; /* or NULL; the one surface that the pass draws is a program's */

    /* What the pipelines have left on in GL. */
    int units_enabled;
    bool program_bound;
} Shading;

/* The shadow of the light in one of GL's slots. Those that have one come first. */
static inline Shadow *shading_shadow(const Shading *shading, size_t slot)
{
    return &shading->shadows[shading->lights.indices[slot]];
}

bool shading_culls_backs(const Shading *shading, const Surface *surface);

/* Only then is two-sided lighting switched on, which is several times slower on some cards. */
bool shading_shows_backs(const Shading *shading, const Surface *surface);

/* Whether that light reaches the surface through glass. */
bool shading_is_tinted(const Shading *shading, size_t slot, const Surface *surface);

/* How far points are moved toward the light before they are compared, in texels. */
float shading_shadow_bias(const Shading *shading);

/* Makes a matrix that starts from the world start from eye space, where vertices are lit. */
mat4s shading_from_eye(const Shading *shading, mat4s from_world);

#endif
