/* Sets GL up for each surface of a pass, through one pipeline or the other:
 *
 *     Painter painter = painter_begin(frame);
 *     painter_set_pass(&painter, pass);
 *     for (int layer = 0; painter_prepare(&painter, surface, layer); layer++)
 *         draw the surface's geometry;
 *     painter_end(&painter);
 *
 * Mostly there is one layer. The fixed pipeline needs another for each term with a map of its own,
 * and a short shader another for the highlight. */
#ifndef VITRINE_RENDER_PAINTER_H
#define VITRINE_RENDER_PAINTER_H

#include "render/lighting.h"
#include "render/renderer.h"
#include "render/settings.h"
#include "render/shot.h"

/* What every pass of one frame works from. */
typedef struct Frame {
    Renderer *renderer;
    const Pose *pose;
    const Settings *settings;
    const Shot *shot;
    Fog fog;
    View view, whole_view; /* of the tile, and of the picture */
    Frustum frustum;
    Report *report;
} Frame;

static inline bool frame_sees(const Frame *frame, const Surface *surface)
{
    return !frame->settings->culls || frustum_meets_box(&frame->frustum, surface->bounds);
}

typedef struct Painter {
    const Frame *frame;
    const Pass *pass;
    LoadedLights lights;
    int units_enabled; /* texture units that the fixed pipeline has left on */
    bool program_bound;
    const Surface *last_in_one_layer; /* in this pass, if GL is still set up for it */
} Painter;

Painter painter_begin(const Frame *frame);

/* The pass must outlive its use. */
void painter_set_pass(Painter *painter, const Pass *pass);

/* False when the surface has no such layer in this pass. */
bool painter_prepare(Painter *painter, const Surface *whole, int layer);

/* True if GL is set up for all of this surface already: it is like the last, which had one layer.
 */
bool painter_is_ready_for(const Painter *painter, const Surface *surface);

/* Leaves GL with lighting, texturing, blending and the shaders off. */
void painter_end(Painter *painter);

/* The shadow of the light in one of GL's slots. Those that have one come first. */
static inline Shadow *painter_shadow(const Painter *painter, size_t slot)
{
    return &painter->frame->renderer->shadows[painter->lights.indices[slot]];
}

bool painter_culls_backs(const Painter *painter, const Surface *surface);

/* Whether that light reaches the surface through glass. */
bool painter_is_tinted(const Painter *painter, size_t slot, const Surface *surface);

/* How far points are moved toward the light before they are compared, in texels. */
float painter_shadow_bias(const Painter *painter);

/* Makes a matrix that starts from the world start from eye space, where vertices are lit. */
mat4s painter_from_eye(const Painter *painter, mat4s from_world);

#endif
