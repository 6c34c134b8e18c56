/* The distance between two clicks on the model, in the file's units. */
#ifndef VITRINE_VIEWER_INSPECT_RULER_H
#define VITRINE_VIEWER_INSPECT_RULER_H

#include "scene/core/view.h"
#include "viewer/ui/canvas.h"

/* Starts zeroed. */
typedef struct Ruler {
    bool is_on;
    int count; /* of its ends so far */
    vec3s ends[2];
} Ruler;

/* Sets the next end, or starts afresh after the second. An end near a corner snaps to that.
 * False if nothing is at the pixel. */
bool ruler_click(Ruler *ruler, const Pose *pose, View view, const Canvas *picture, vec2s pixel);

/* Of a ruler that has both ends: the distance, and its parts along the file's axes. */
void ruler_describe(const Ruler *ruler, const Scene *scene, char *out, size_t size);

void ruler_draw(const Ruler *ruler, const Scene *scene, View view, const Canvas *picture);

#endif
