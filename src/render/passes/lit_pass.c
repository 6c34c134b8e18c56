#include "render/passes/lit_pass.h"

#include "render/passes/opaque.h"

/* A shader multiplies the light by the comparison's answer. The fixed pipeline leaves the answer
 * in alpha, for blending to do that. */
static void blend(const Shading *shading, int layer)
{
    glEnable(GL_BLEND);
    glBlendFunc(shading->program_bound ? GL_ONE : GL_SRC_ALPHA, GL_ONE);
    opaque_add_once(shading->pass, layer);
}

static void add_lights(const Frame *frame, LightSet lights, bool shows_mask)
{
    const PassRequest request = frame_pass_request(frame);
    const PassList passes = pass_list_of(&request, &frame->renderer->plan);
    for (size_t i = passes.dim_count; i < passes.count; i++) {
        Pass pass = passes.items[i];
        pass.shows_mask = shows_mask;
        if (pass.shadowed & lights) {
            opaque_draw(frame, &pass, blend);
        }
    }
}

void lit_pass_draw(const Frame *frame)
{
    add_lights(frame, frame->renderer->shadowed, false);
}

void lit_pass_draw_mask(const Frame *frame, LightSet light)
{
    glClearColor(0, 0, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    add_lights(frame, light, true);
}
