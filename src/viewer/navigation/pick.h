/* What is seen at a point of the picture. */
#ifndef VITRINE_VIEWER_NAVIGATION_PICK_H
#define VITRINE_VIEWER_NAVIGATION_PICK_H

#include "scene/core/ray.h"

typedef struct Pick {
    vec3s position;
    vec3s normal;      /* 0 for a line or a point */
    vec3s color;       /* before any light */
    vec3s corner;      /* the nearest one of what was hit */
    float spacing;     /* of a cloud */
    float photo_texel; /* the size of a texel, if it is on a photograph; else 0 */
} Pick;

/* `point` is from -1 to 1 across the picture. The studio's floor and the holes in cut-outs count
 * for nothing. False if there is no face there. */
bool pick_face(const Pose *pose, View view, vec2s point, Pick *pick);

/* The same, or the nearest vertex of any points or lines that is within `reach`, in half heights of
 * the picture. That takes a pass over them all. */
bool pick_anything(const Pose *pose, View view, vec2s point, float reach, Pick *pick);

#endif
