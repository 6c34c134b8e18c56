/* Which way is up in a model, and how that is known. */
#ifndef VITRINE_MODEL_MESH_UP_AXIS_H
#define VITRINE_MODEL_MESH_UP_AXIS_H

#include "base/core/geometry.h"

typedef enum UpAxis { UP_AUTO, UP_X, UP_Y, UP_Z, UP_MINUS_X, UP_MINUS_Y, UP_MINUS_Z } UpAxis;

/* From the weakest to the strongest. */
typedef enum UpEvidence {
    UP_BY_FORMAT,
    UP_BY_BASE,
    UP_BY_SURVEY,
    UP_BY_EXPORTER,
    UP_BY_STANDARD,
    UP_BY_COMMENT,
    UP_BY_REQUEST
} UpEvidence;

typedef struct UpChoice {
    UpAxis axis;
    UpEvidence evidence;
} UpChoice;

/* By UpAxis, and ending in NULL. */
extern const char *const UP_AXIS_NAMES[];

/* Round all six, with each axis followed by its opposite. */
UpAxis up_axis_next(UpAxis axis);

/* For a message: "a flat base". */
const char *up_evidence_phrase(UpEvidence evidence);

/* The turn that takes the axis to +Y. */
typedef struct UpTurn {
    vec3s about;
    float degrees;
} UpTurn;

UpTurn up_axis_turn(UpAxis axis);

/* Turns a point that way, exactly. */
Precise3 up_axis_apply(UpAxis axis, Precise3 point);

#endif
