/* Opens any file that Vitrine can show. */
#ifndef VITRINE_LOADING_SCENE_LOAD_H
#define VITRINE_LOADING_SCENE_LOAD_H

#include "studio/studio.h"

/* True if the name ends like a scene file's or a model's. */
bool scene_load_is_known(const char *path);

/* Fills an empty scene: from a scene file, or with a model in the studio. False with an error;
 * the scene's sources then still tell which files were tried. */
bool scene_load(Scene *scene, const char *path, UpAxis up, Report *report);

/* The same for a primitive, such as "sphere 1 32 16". */
bool scene_load_command(Scene *scene, const char *text, UpAxis up, Report *report);

typedef struct LoadOptions {
    const char *generate; /* or NULL; an entry that equals it is a primitive, not a file */
    UpAxis up;
    bool adds_clusters, adds_low_detail; /* for drawing it, and for previews */
} LoadOptions;

/* Either of those, for one entry of a playlist. */
bool scene_load_entry(Scene *scene, const char *entry, const LoadOptions *options, Report *report);

#endif
