/* The setting for a bare model: a floor, three lights and a camera. */
#ifndef VITRINE_STUDIO_STUDIO_H
#define VITRINE_STUDIO_STUDIO_H

#include "scene/scene.h"

/* Builds the studio around the scene's one mesh. The model's bulk is scaled to a radius of 1, so
 * that nothing after this depends on its size. `path` is for messages, and may be NULL. False, with
 * an error, when memory runs out. */
bool studio_build(Scene *scene, const char *path, UpAxis up, Report *report);

#endif
