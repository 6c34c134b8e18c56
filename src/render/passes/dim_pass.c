#include "render/passes/dim_pass.h"

#include "render/passes/opaque.h"

/* Mostly one drawing is enough. What a small card cannot fit in that is added to it. */
static void blend(const Shading *shading, int layer)
{
    if (pass_adds(shading->pass, layer)) {
        glEnable(GL_BLEND);
        glBlendFunc(GL_ONE, GL_ONE);
        opaque_add_once(shading->pass, layer);
    } else {
        glDisable(GL_BLEND);
        glDepthMask(GL_TRUE);
        glDepthFunc(GL_LESS);
    }
}

void dim_pass_draw(const Frame *frame)
{
    const PassRequest request = frame_pass_request(frame);
    const PassList passes = pass_list_of(&request, &frame->renderer->plan);
    frame_clear(frame);
    for (size_t i = 0; i < passes.dim_count; i++) {
        opaque_draw(frame, &passes.items[i], blend);
    }
}
