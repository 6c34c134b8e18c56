/* What a scene holds, in figures: the answer to --info. The studio is left out. */
#ifndef VITRINE_SCENE_SUMMARY_H
#define VITRINE_SCENE_SUMMARY_H

#include "scene/scene.h"

typedef struct Summary {
    size_t faces;
    size_t primitives[PRIMITIVE_KINDS];
    double area;
    Precise3 size;
    UpChoice up;
    ARRAY(const Material *) materials; /* the caller frees the array; the scene owns the rest */
} Summary;

/* A bare model is measured in its file's own units and axes; a scene file as it is placed.
 * False when memory runs out. */
bool summary_of(const Scene *scene, Summary *summary);

#endif
