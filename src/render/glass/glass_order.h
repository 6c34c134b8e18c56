/* The order in which to blend a pose's glass, for one view. No GL here. */
#ifndef VITRINE_RENDER_GLASS_GLASS_ORDER_H
#define VITRINE_RENDER_GLASS_GLASS_ORDER_H

#include "render/glass/depth_sort.h"
#include "render/glass/glass_layers.h"
#include "scene/core/settings.h"
#include "scene/core/view.h"

/* The budget of the exact method. Past any of these it sorts by triangle instead. */
enum {
    GLASS_MOST_TRIANGLES = 50000,
    GLASS_MOST_PIECES = 200000,
    GLASS_MOST_WORK = 40000000, /* in looks at a pair of boxes, for one frame */
};

/* Consecutive triangles of one surface, which one call can draw. */
typedef struct GlassRun {
    uint32_t surface;
    uint32_t first_index, index_count;
} GlassRun;

/* Starts zeroed, and serves one scene. */
typedef struct GlassOrder {
    GlassMesh mesh;
    ARRAY(uint32_t) indices; /* into the mesh's vertices, back to front */
    ARRAY(GlassRun) runs;
    GlassMethod method_used;
    bool runs_are_flat; /* no run covers a pixel twice, so each can be drawn in several passes */

    /* The mesh is built in three stages, and each is kept for as long as it holds: the glass that
     * stands still, then that which moves, then the cuts for one view. */
    GlassMethod method_asked;
    GlassMark after_still, after_moving;
    bool still_is_cut, moving_is_cut;
    unsigned long pose_version;
    mat4s clip_from_world;

    LayeredList layered;
    ARRAY(Ranked) ranks;
} GlassOrder;

/* False when memory runs out. */
bool glass_order_update(GlassOrder *order, const Pose *pose, View view, GlassMethod method);
void glass_order_release(GlassOrder *order);

#endif
