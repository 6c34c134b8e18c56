/* What a scene holds, in figures: the answer to --info. The studio is left out. */
#ifndef VITRINE_SCENE_CORE_SUMMARY_H
#define VITRINE_SCENE_CORE_SUMMARY_H

#include "model/mesh/watertight.h"
#include "scene/core/scene.h"

typedef struct Summary {
    size_t faces;
    size_t primitives[PRIMITIVE_KINDS];
    double area;
    Precise3 size;
    UpChoice up;
    size_t plates;                     /* of a slicer's project that has several; else 0 */
    ARRAY(const Material *) materials; /* the caller frees the array; the scene owns the rest */
} Summary;

/* A bare model is measured in its file's own units and axes; a scene file as it is placed.
 * False when memory runs out. */
bool summary_of(const Scene *scene, Summary *summary);

/* In the same units. A scene is watertight if all its meshes are. It takes a pass over every edge,
 * so it stands apart. False when memory runs out. */
bool summary_enclosure(const Scene *scene, Enclosure *enclosure);

#endif
