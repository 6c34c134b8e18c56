#include "render/passes/frame_inputs.h"

PassRequest frame_pass_request(const Frame *frame)
{
    const Renderer *renderer = frame->renderer;
    PassRequest request = {.uses_shaders = frame->uses_shaders,
                           .compares_within = frame->settings->shadows == SHADOWS_SINGLE &&
                                              frame->settings->stage == STAGE_ALL,
                           .parts_lights = frame->settings->stage == STAGE_MASK,
                           .shadowed = renderer->shadowed};
    for (size_t i = 0; i < frame->pose->light_count; i++) {
        const ShadowLayout *layout = &renderer->shadows[i].layout;
        request.lights |= 1U << i;
        request.with_ambient |= vec3_is_zero(frame->pose->lights[i].ambient) ? 0 : 1U << i;
        request.tile_counts[i] = layout->tile_count + (layout->shape == SHAPE_CASCADES);
    }
    return request;
}

void frame_clear(const Frame *frame)
{
    const Viewport *viewport = frame->viewport;
    glViewport(0, 0, viewport->tile.width, viewport->tile.height);
    glEnable(GL_SCISSOR_TEST);
    gl_scissor(frame->region);
    glClearColor(viewport->background.x, viewport->background.y, viewport->background.z, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    frame->renderer->stencil_is_marked = false;
}
