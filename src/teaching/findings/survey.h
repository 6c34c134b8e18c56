/* A coarse picture of a frame's depths, from its main camera. */
#ifndef VITRINE_TEACHING_FINDINGS_SURVEY_H
#define VITRINE_TEACHING_FINDINGS_SURVEY_H

#include "teaching/record/raster.h"
#include "teaching/record/recording.h"

enum { SURVEY_SIDE = 96 };

/* Of the opaque triangles that are not culled. The shapes are NULL where there are none. */
typedef struct Sample {
    const Shape *nearest, *last;
    Fragment nearest_fragment, last_fragment;
} Sample;

typedef struct Survey {
    Sample samples[SURVEY_SIDE][SURVEY_SIDE];
} Survey;

/* For the caller to free. NULL when memory runs out. */
Survey *survey_of(const Recording *recording);

/* True if it is triangles that the fixed pipeline draws, in colour, for the main camera. */
bool survey_takes(const Recording *recording, const Shape *shape);

void survey_visit(const Shape *shape, void (*visit)(void *context, const Fragment *fragment),
                  void *context);

#endif
