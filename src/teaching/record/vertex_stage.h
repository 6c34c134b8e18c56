/* What OpenGL does to a vertex before it lights it, done again on the processor. */
#ifndef VITRINE_TEACHING_RECORD_VERTEX_STAGE_H
#define VITRINE_TEACHING_RECORD_VERTEX_STAGE_H

#include "teaching/record/frame_record.h"

/* Puts the draw's vertices in eye space, and returns the lens that they go through. A vertex that
 * is no place at all gets a position of NaN. `*omissions` is added to. */
Lens vertex_stage_run(const DrawRecord *draw, const StateRecord *state, Rect window,
                      const VertexRecord *given, Vertex *vertices, OmissionSet *omissions);

#endif
