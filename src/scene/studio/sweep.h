/* The space that an animated model takes up. */
#ifndef VITRINE_SCENE_STUDIO_SWEEP_H
#define VITRINE_SCENE_STUDIO_SWEEP_H

#include "model/mesh/mesh.h"

/* Of its bulk all through its animation; or, if it travels so far that it would be a dot in that,
 * at the start. */
Box sweep_of(const Mesh *mesh);

#endif
