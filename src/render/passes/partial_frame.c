#include "render/passes/partial_frame.h"

#include "render/passes/depth_pass.h"
#include "render/passes/dim_pass.h"
#include "render/passes/glass_pass.h"
#include "render/passes/lit_pass.h"
#include "render/passes/sky_pass.h"

static LightSet masked_light(const Frame *frame)
{
    const LightSet asked = frame->settings->masked_lights;
    const LightSet shown = frame->renderer->shadowed & (asked ? asked : ~0U);
    return shown ? 1U << light_set_first(shown) : 0;
}

void partial_frame_draw(const Frame *frame)
{
    const Stage stage = frame->settings->stage;
    depth_pass_draw(frame);
    if (stage == STAGE_DEPTH) {
        frame_clear(frame);
    } else {
        dim_pass_draw(frame);
    }
    if (stage == STAGE_MASK) {
        lit_pass_draw_mask(frame, masked_light(frame));
    }
    if (stage == STAGE_LIT) {
        lit_pass_draw(frame);
    }
    if (stage == STAGE_DIM || stage == STAGE_LIT) {
        sky_pass_draw(frame);
    }
    /* The stepper has to know how many pieces are to come. */
    glass_pass_sort(frame);
}
