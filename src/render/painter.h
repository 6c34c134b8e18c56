/* Sets GL up for each surface of a pass, through one pipeline or the other:
 *
 *     Painter painter = painter_begin(frame, pass);
 *     for (int layer = 0; painter_prepare(&painter, surface, layer); layer++)
 *         draw the surface's geometry;
 *     painter_end(&painter);
 *
 * A shader needs one layer. The fixed pipeline needs another for each term with a map of its own.
 */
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
    View view;
    const Shot *shot;
    Frustum frustum;
    Report *report;
} Frame;

static inline bool frame_sees(const Frame *frame, const Surface *surface)
{
    return !frame->settings->culls || frustum_meets_box(&frame->frustum, surface->bounds);
}

typedef struct Painter {
    const Frame *frame;
    Pass pass;
    LoadedLights lights;
    int units_enabled; /* texture units that the fixed pipeline has left on */
    bool program_bound;
} Painter;

Painter painter_begin(const Frame *frame, Pass pass);

/* False when the surface has no such layer in this pass. */
bool painter_prepare(Painter *painter, const Surface *surface, int layer);

/* Leaves GL with lighting, texturing, blending and the shaders off. */
void painter_end(Painter *painter);

/* From eye space to the depth map's texture coordinates, with the depth to compare in r. */
mat4s painter_shadow_matrix(const Painter *painter);

#endif
