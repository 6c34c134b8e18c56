/* The order in which to blend a pose's glass, for one camera. No GL here. */
#ifndef VITRINE_RENDER_GLASS_ORDER_H
#define VITRINE_RENDER_GLASS_ORDER_H

#include "render/depth_sort.h"
#include "render/glass_mesh.h"

/* Consecutive triangles of one surface, which one call can draw. */
typedef struct GlassRun {
    uint32_t surface;
    uint32_t first_index, index_count;
} GlassRun;

/* Starts zeroed. */
typedef struct GlassOrder {
    GlassMesh mesh;
    ARRAY(uint32_t) indices; /* into the mesh's vertices, back to front */
    ARRAY(GlassRun) runs;

    unsigned long pose_version; /* that the mesh was gathered for */
    ARRAY(Ranked) ranks;
} GlassOrder;

/* False when memory runs out. */
bool glass_order_update(GlassOrder *order, const Pose *pose, const Camera *camera);
void glass_order_release(GlassOrder *order);

#endif
