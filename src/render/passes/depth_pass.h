/* The first of the three shadow passes: the casters as each light sees them. */
#ifndef VITRINE_RENDER_PASSES_DEPTH_PASS_H
#define VITRINE_RENDER_PASSES_DEPTH_PASS_H

#include "render/passes/frame_inputs.h"

/* Brings the depth maps up to date, drawing only the parts where something has changed, and notes
 * in the renderer which lights have one. Without framebuffer objects it spoils the back buffer. */
void depth_pass_draw(const Frame *frame);

#endif
