/* The fixed pipeline's texture units, taken one after another for a draw. */
#ifndef VITRINE_RENDER_PIPELINES_TEXTURE_UNITS_H
#define VITRINE_RENDER_PIPELINES_TEXTURE_UNITS_H

#include "render/pipelines/shading.h"

/* The first four do nothing if the card has no unit left. */

/* Multiplies colour and alpha by one of the material's maps, if it has that map. */
void units_add_map(Shading *shading, const Material *material, MapKind kind);

/* Multiplies the colour by a map that lies on the second set of coordinates. */
void units_add_second_set(Shading *shading, const Map *map);

/* Multiplies alpha by the map's, and leaves the colour alone. `mask` may be NULL. */
void units_add_mask(Shading *shading, const Map *mask);

/* Multiplies the colour by its own alpha. */
void units_add_premultiply(Shading *shading);

/* Enables the next unit for a texture that the caller then binds. Its coordinates are not the
 * vertex's own, but its place in the world times a matrix. False if there is no unit left. */
bool units_add_projector(Shading *shading, GLint environment, mat4s texture_from_world);

void units_clear(Shading *shading);

#endif
