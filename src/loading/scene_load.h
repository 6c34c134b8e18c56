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

/* How textures look up close. The first makes a bare model's tiny ones sharp. */
typedef enum Magnifying { MAGNIFY_AUTO, MAGNIFY_SMOOTH, MAGNIFY_SHARP } Magnifying;

typedef struct LoadOptions {
    const char *generate; /* or NULL; an entry that equals it is a primitive, not a file */
    UpAxis up;
    Magnifying magnifying;
    bool is_for_drawing;  /* else what only a picture needs is left out */
    bool adds_low_detail; /* for previews */
} LoadOptions;

/* Either of those, for one entry of a playlist. */
bool scene_load_entry(Scene *scene, const char *entry, const LoadOptions *options, Report *report);

#endif
