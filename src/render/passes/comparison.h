/* Which pipeline draws which part of the picture: one all of it, each a side, or both, to show how
 * far apart they are. */
#ifndef VITRINE_RENDER_PASSES_COMPARISON_H
#define VITRINE_RENDER_PASSES_COMPARISON_H

#include "render/passes/frame_inputs.h"

/* Calls `draw` for each pipeline that the settings ask for, with its share of the frame's region.
 */
void comparison_draw(const Frame *frame, void (*draw)(const Frame *frame));

#endif
