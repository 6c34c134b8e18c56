/* The setting for a bare model: a floor, three lights and a camera. */
#ifndef VITRINE_SCENE_STUDIO_STUDIO_H
#define VITRINE_SCENE_STUDIO_STUDIO_H

#include "scene/core/scene.h"

typedef struct StudioOptions {
    UpAxis up;
    bool has_background;
    vec3s background;
} StudioOptions;

/* Builds the studio around the scene's one mesh. The model's bulk is scaled to a radius of 1, so
 * that nothing after this depends on its size. `path` is for messages, and may be NULL. False, with
 * an error, when memory runs out. */
bool studio_build(Scene *scene, const char *path, const StudioOptions *options, Report *report);

/* Fits the studio to another of the model's plates, or with 0 to all of them. */
void studio_show_plate(Scene *scene, size_t number);

/* These two change only the scene's steps. */

/* Stands the model on the floor another way up. */
void studio_turn(Scene *scene, UpChoice up);

/* The unlit floor is for when the studio's lights are not in use. */
typedef enum StudioFloor { FLOOR_NONE, FLOOR_LIT, FLOOR_UNLIT } StudioFloor;

void studio_choose_floor(Scene *scene, StudioFloor floor);

#endif
