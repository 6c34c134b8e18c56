/* --edges: the triangles' outlines, over the finished picture. */
#ifndef VITRINE_RENDER_EDGES_H
#define VITRINE_RENDER_EDGES_H

#include "render/frame_inputs.h"

void edges_draw(const Frame *frame);

#endif
