/* How one light's depth map is divided into tiles, and what each looks at. No GL here.
 *
 * One tile serves a spot, a point light outside the scene, or a sun. A point light among its
 * casters needs six, the faces of a cube. When the camera comes close under a sun, up to three
 * cascades join the first tile, each covering a smaller patch of it near the camera at the same
 * size. Each stays where it is for as long as it holds the surfaces that need it, and then moves by
 * whole texels, so that shadows do not shimmer. */
#ifndef VITRINE_RENDER_SHADOW_SHADOW_LAYOUT_H
#define VITRINE_RENDER_SHADOW_SHADOW_LAYOUT_H

#include "render/shadow/shadow_fit.h"
#include "scene/core/viewport.h"

enum { MOST_SHADOW_TILES = CUBE_FACES, CASCADE_TILES = 4, CASCADE_GRID = 256 };

typedef enum ShadowShape { SHAPE_NONE, SHAPE_SINGLE, SHAPE_CASCADES, SHAPE_CUBE } ShadowShape;

typedef struct ShadowTile {
    View view;   /* it takes in a guard band too, for the filter to read */
    Rect texels; /* empty if the tile is not in use */
    Rect cells;  /* a cascade's patch, on a grid over the first tile */
} ShadowTile;

typedef struct ShadowLayout {
    ShadowShape shape;
    int width, height;
    size_t tile_count;
    ShadowTile tiles[MOST_SHADOW_TILES];
    float inner_share; /* of a tile's side, within the guard band */
    vec2s cube_depths;
} ShadowLayout;

typedef struct ShadowRequest {
    int tile_size;    /* a power of two; a cube's faces get half */
    int largest_side; /* of the whole map */
    bool allows_cube, allows_cascades;
    const ShadowLayout *last; /* what the map holds now, which is kept where it still serves */
} ShadowRequest;

ShadowLayout shadow_layout_of(const Casters *casters, const Viewport *viewport,
                              ShadowRequest request);

/* False if the box is surely outside the tile. One past the cascades is all beside the map. */
bool shadow_layout_tile_meets(const ShadowLayout *layout, size_t tile, Box box);

/* To the map's texture coordinates within one tile, with the depth to compare in r. Points are
 * moved toward the light by `bias` texels, to cover rounding. */
mat4s shadow_layout_map_from_world(const ShadowLayout *layout, size_t tile, float bias);

/* To the coordinates in which a tile is chosen: 0 to 1 across the first tile for cascades, and the
 * offset from the light for a cube. For a single tile they are the map's. */
mat4s shadow_layout_choice_from_world(const ShadowLayout *layout, float bias);

/* The figures that shadow.frag needs, which it describes. */
mat4s shadow_layout_figures(const ShadowLayout *layout);

#endif
