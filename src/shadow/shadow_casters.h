/* What stands in a light's way. No GL here. */
#ifndef VITRINE_SHADOW_SHADOW_CASTERS_H
#define VITRINE_SHADOW_SHADOW_CASTERS_H

#include "scene/pose.h"

typedef struct Casters {
    const Pose *pose;
    const Light *light;
    bool include_glass;
} Casters;

/* False also for a floor or a backdrop with nothing behind it to shade. */
bool casters_include(const Casters *casters, const Surface *surface);

/* Their bounds after a transform. Those that move count in coarse steps, so that a frustum fitted
 * to this seldom changes, and shadows do not crawl. */
Box casters_bounds(const Casters *casters, mat4s transform);

/* From a point to the nearest caster's box. */
float casters_distance(const Casters *casters, vec3s point);

/* How far from the light a box's nearest and farthest points are. For a directional light these are
 * depths along its rays. */
vec2s light_depth_range(const Light *light, Box box);

/* The depth of the first glass that the light meets, or infinity. */
float casters_nearest_glass(const Casters *casters);

#endif
