/* Cuts strips, fans, loops, quads and polygons into single triangles, lines and points. */
#ifndef VITRINE_TEACHING_RECORD_ASSEMBLY_H
#define VITRINE_TEACHING_RECORD_ASSEMBLY_H

#include "teaching/record/shape.h"

typedef struct RunSource {
    const VertexRecord *given; /* the draw's */
    const uint32_t *indices;   /* the frame's */
} RunSource;

/* Adds one run to the shapes of its draw, which are one for each primitive: a polygon goes to the
 * lines or the points if glPolygonMode says so. False when memory runs out. */
bool assembly_add_run(Shape shapes[PRIMITIVE_KINDS], const RunRecord *run, RunSource source);

#endif
