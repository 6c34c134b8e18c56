/* What every pass of one frame works from. */
#ifndef VITRINE_RENDER_PASSES_FRAME_INPUTS_H
#define VITRINE_RENDER_PASSES_FRAME_INPUTS_H

#include "render/passes/renderer.h"
#include "render/pipelines/lighting_passes.h"
#include "scene/core/settings.h"
#include "scene/core/viewport.h"

typedef struct Frame {
    Renderer *renderer;
    const Pose *pose;
    const Settings *settings;
    const Viewport *viewport;
    Fog fog;
    View view, whole_view; /* of the tile, and of the picture */
    Frustum frustum;
    Detail detail;
    Report *report;

    /* One pipeline draws in one region of the back buffer. To compare them takes two frames. */
    bool uses_shaders;
    Rect region;
} Frame;

static inline bool frame_sees(const Frame *frame, const Surface *surface)
{
    return !frame->settings->culls || frustum_meets_box(&frame->frustum, surface->bounds);
}

/* The lights, and the shadows that the depth pass has made, to be shared out among passes. */
PassRequest frame_pass_request(const Frame *frame);

/* Confines drawing to the frame's region, and fills that with the background. */
void frame_clear(const Frame *frame);

#endif
