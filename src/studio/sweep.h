/* The space that an animated model takes up. */
#ifndef VITRINE_STUDIO_SWEEP_H
#define VITRINE_STUDIO_SWEEP_H

#include "model/mesh.h"

/* Of its bulk all through its animation; or, if it travels so far that it would be a dot in that,
 * at the start. */
Box sweep_of(const Mesh *mesh);

#endif
