/* Opens any file that Vitrine can show. */
#ifndef VITRINE_SCENE_LOADING_SCENE_LOAD_H
#define VITRINE_SCENE_LOADING_SCENE_LOAD_H

#include "base/system/folder.h"
#include "scene/studio/studio.h"

/* Zeroed, it loads a file as it is. It borrows its strings. */
typedef struct LoadOptions {
    const char
        *generate; /* or NULL; a name that equals it is a primitive, such as "sphere 1 32 16" */
    StudioOptions studio;  /* its background is for a scene file too */
    int plate;             /* the only one to take of a slicer's project, counting from 1; or 0 */
    bool is_for_drawing;   /* else what only a picture needs is left out, the following too */
    Magnifying magnifying; /* MAGNIFY_AUTO leaves it to the file, or makes a bare model's tiny
                              textures sharp */
    NameList hidden;       /* names of parts */
    bool is_for_previews;
} LoadOptions;

/* True if the name ends like a scene file's or a model's. */
bool scene_load_is_known(const char *path);

/* Fills an empty scene: from a scene file, or with a model in the studio. False with an error;
 * the scene's sources then still tell which files were tried. */
bool scene_load(Scene *scene, const char *path, const LoadOptions *options, Report *report);

/* Gives the scene's meshes the optimizations that they lack. */
void scene_optimize(Scene *scene, const LoadOptions *options);

#endif
