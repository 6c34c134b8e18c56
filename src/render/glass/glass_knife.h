/* Cuts glass triangles along planes without opening cracks. A new vertex on one side of an edge
 * alone would be rounded off that edge, leaving pixels that are drawn twice or not at all. So the
 * knife remembers each edge that it cuts, and cuts every other triangle on it at the same point. */
#ifndef VITRINE_RENDER_GLASS_GLASS_KNIFE_H
#define VITRINE_RENDER_GLASS_GLASS_KNIFE_H

#include "base/core/name_table.h"
#include "render/glass/glass_mesh.h"

/* Starts zeroed but for the first two. */
typedef struct Knife {
    GlassMesh *glass;
    size_t most_triangles;
    NameTable point_of_edge;
    ARRAY(vec3s) points;
} Knife;

/* Leaves no piece of the triangle on both sides of the plane of triangle `blade`. With
 * `only_crossing`, pieces that miss the blade itself are spared.
 * False past `most_triangles` or when memory runs out. */
bool knife_cut(Knife *knife, uint32_t triangle, uint32_t blade, bool only_crossing);

/* Carries the cuts over to the neighbours, and releases the knife. */
bool knife_finish(Knife *knife);

/* Cuts the triangles that pass through each other, where one is at `first_new` or later.
 * False if that takes more than `most_triangles`, `*budget` or the memory. */
bool glass_cut_crossings(GlassMesh *glass, size_t first_new, size_t most_triangles, long *budget);

#endif
