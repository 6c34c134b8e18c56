/* A shader picks a depth map's tile for each pixel, but the fixed pipeline cannot. It draws the lit
 * pass once a tile, with one of these textures, whose alpha is 1 just where that tile is the one.
 */
#ifndef VITRINE_RENDER_TILE_MASKS_H
#define VITRINE_RENDER_TILE_MASKS_H

#include "render/gl.h"
#include "render/shadow_layout.h"

/* Cascades have one more mask than tiles, for what lies beside the map. */
enum { BESIDE_CASCADES = CASCADE_TILES };

/* Starts zeroed. */
typedef struct TileMasks {
    GLuint cube;
    GLuint cascades[CASCADE_TILES + 1];
    Rect cells[CASCADE_TILES]; /* that those were made for */
} TileMasks;

/* Binds the tile's mask to the active unit, making it if need be. Returns its texture target, and
 * the matrix to its coordinates. */
GLenum tile_masks_bind(TileMasks *masks, const ShadowLayout *layout, size_t tile,
                       mat4s *mask_from_world);

void tile_masks_release(TileMasks *masks);

#endif
