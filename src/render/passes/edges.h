/* --edges: the triangles' outlines, over the finished picture. */
#ifndef VITRINE_RENDER_PASSES_EDGES_H
#define VITRINE_RENDER_PASSES_EDGES_H

#include "render/passes/frame_inputs.h"

void edges_draw(const Frame *frame);

#endif
