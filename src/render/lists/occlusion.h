/* Leaves out the clusters of a dense cloud that lie behind others, by occlusion queries. Points
 * have no backs to cull, and a list that is never drawn is never compiled. */
#ifndef VITRINE_RENDER_LISTS_OCCLUSION_H
#define VITRINE_RENDER_LISTS_OCCLUSION_H

#include "render/lists/culling.h"

typedef void (*ClusterDrawer)(void *context, size_t cluster);

/* Draws from front to back. The matrices must be the surface's, and GL be testing and writing
 * depth. False, with nothing drawn, without queries or memory. */
bool occlusion_draw(const Surface *surface, const Sight *sight, const Culling *culling,
                    ClusterDrawer draw, void *context);

#endif
