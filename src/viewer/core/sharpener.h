/* Keeps each photograph on the card at the size that the picture needs, as far as memory allows.
 * They are decoded on other threads, a few at a time. */
#ifndef VITRINE_VIEWER_CORE_SHARPENER_H
#define VITRINE_VIEWER_CORE_SHARPENER_H

#include "render/passes/renderer.h"
#include "scene/core/viewport.h"

typedef struct Sharpener Sharpener;

/* For a scene that has just been loaded on the card. It frees most of its photographs' pixels. NULL
 * if it has none, or when memory runs out; the functions below allow that. */
Sharpener *sharpener_create(Scene *scene, Renderer *renderer);

/* Starts on what that picture lacks, unless it is busy. Meanwhile the scene's meshes and objects
 * must not change. */
void sharpener_start(Sharpener *sharpener, const Pose *pose, const Viewport *viewport);

bool sharpener_is_busy(const Sharpener *sharpener);

/* Puts on the card what has been decoded. True if there was anything. */
bool sharpener_deliver(Sharpener *sharpener, bool waits, Report *report);

/* While it is on, the images have the same pixels as their textures, for the probe to read. */
void sharpener_hold_pixels(Sharpener *sharpener, bool is_on);

void sharpener_cancel(Sharpener *sharpener);
void sharpener_release(Sharpener *sharpener);

#endif
