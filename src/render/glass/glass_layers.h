/* The true back-to-front order of glass that has no crossings left in it.
 *
 * Of two triangles that overlap in the picture, one is behind the other all over. Following those
 * relations gives each triangle a layer: one more than the highest behind it. The triangles of one
 * layer cover different pixels, so they can be drawn in any order, and in several passes. Where the
 * relations run in a circle, the triangles of the circle are cut by the plane of one of them. */
#ifndef VITRINE_RENDER_GLASS_GLASS_LAYERS_H
#define VITRINE_RENDER_GLASS_GLASS_LAYERS_H

#include "render/glass/glass_mesh.h"

typedef struct Layered {
    uint32_t layer, surface, triangle;
} Layered;

typedef ARRAY(Layered) LayeredList;

/* Lists the whole triangles that are in view, by layer and then by surface.
 * False if that takes more than `most_triangles`, `*budget` or the memory. */
bool glass_layers_find(GlassMesh *glass, const Pose *pose, mat4s clip_from_world,
                       size_t most_triangles, long *budget, LayeredList *list);

#endif
