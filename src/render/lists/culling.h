/* Which bits of a surface could change a pixel in one pass. No GL here. */
#ifndef VITRINE_RENDER_LISTS_CULLING_H
#define VITRINE_RENDER_LISTS_CULLING_H

#include "model/mesh/clusters.h"
#include "render/lists/detail.h"
#include "scene/core/settings.h"
#include "scene/core/view.h"

/* What a pass looks through, in the world. */
typedef struct Sight {
    View view;
    Frustum frustum;
    Detail detail;
    bool lays_depth;         /* it is the camera's first drawing of the opaque scene */
    const Light *only_light; /* if the pass does nothing but add this light's direct terms */

} Sight;

/* The same in the coordinates of one surface's mesh. Zeroed, it culls nothing. */
typedef struct Culling {
    Frustum frustum;
    vec4s eye, light; /* a point or a direction; or all 0 */
    bool hides_backs;
} Culling;

/* A solid hides its own far side, unless it has holes painted in or a plane cuts it open. */
bool culling_hides_backs(const Surface *surface, View view, const Settings *settings);

Culling culling_of(const Surface *surface, const Sight *sight, const Settings *settings);

bool culling_keeps(const Culling *culling, const Cluster *cluster);

/* True if no back of it can show, whether or not it is large enough for culling to pay. */
bool culling_is_closed_to_view(const Surface *surface, View view, const Settings *settings);

#endif
