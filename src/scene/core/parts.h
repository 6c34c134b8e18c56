/* What users call a scene's parts: the groups of its meshes, with those of one name as one. */
#ifndef VITRINE_SCENE_CORE_PARTS_H
#define VITRINE_SCENE_CORE_PARTS_H

#include "scene/core/scene.h"

typedef struct Part {
    const char *name; /* the scene's */
    size_t triangles; /* in its meshes, however often those are placed */
    bool is_hidden;
    bool is_aid; /* a slicer's modifier or the like */
} Part;

typedef ARRAY(Part) Parts;

/* Replaces the list, whose items the caller frees. False when memory runs out. */
bool parts_list(const Scene *scene, Parts *parts);

/* Sets `is_hidden` for the part with that name. Failing one, it is for those that have it in
 * another letter case, on one side of a slash, or as one word. False if there is none. */
bool parts_hide_named(Parts *parts, const char *name);

/* Makes the scene's meshes follow the list. Those that change lose their optimizations, and all
 * that was derived from them is stale. False when memory runs out. */
bool parts_apply(const Parts *parts, Scene *scene);

#endif
