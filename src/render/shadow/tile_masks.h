/* A shader picks a depth map's tile for each pixel, but the fixed pipeline cannot. It draws the lit
 * pass once a tile, with one of these textures, whose alpha is 1 just where that tile is the one.
 */
#ifndef VITRINE_RENDER_SHADOW_TILE_MASKS_H
#define VITRINE_RENDER_SHADOW_TILE_MASKS_H

#include "render/gpu/gl.h"
#include "render/shadow/shadow_layout.h"

/* Cascades have one more mask than tiles, for what lies beside the map. */
enum { BESIDE_CASCADES = CASCADE_TILES };

/* Starts zeroed. */
typedef struct TileMasks {
    GLuint cubes[CUBE_FACES];
    GLuint cascades[CASCADE_TILES + 1];
    Rect cells[CASCADE_TILES]; /* that those were made for */
} TileMasks;

/* Binds the tile's mask to the active unit, making it if need be, and returns its texture target.
 * All are read at shadow_layout_choice_from_world's coordinates, so no pixel is in two or none. */
GLenum tile_masks_bind(TileMasks *masks, const ShadowLayout *layout, size_t tile);

void tile_masks_release(TileMasks *masks);

#endif
