/* What stands in a light's way. No GL here. */
#ifndef VITRINE_RENDER_SHADOW_SHADOW_CASTERS_H
#define VITRINE_RENDER_SHADOW_SHADOW_CASTERS_H

#include "scene/core/pose.h"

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

/* A cloud's points cast as squares this many spacings wide, which leaves no gaps between them. */
enum { CAST_POINT_SPACINGS = 3 };

/* In the world, between the points that a cloud casts with; 0 for anything else. A very dense one
 * is thinned for that. */
float casters_spacing(const Surface *surface);

/* How far a cloud is moved away from the light, or each lit point would lie in its neighbours'
 * shadow. 0 for anything else. */
float casters_setback(const Surface *surface);

/* How many texels across can show all their detail: few if they are only clouds, else infinity. */
float casters_useful_texels(const Casters *casters);

/* From a point to the nearest caster's box. */
float casters_distance(const Casters *casters, vec3s point);

/* How far from the light a box's nearest and farthest points are. For a directional light these are
 * depths along its rays. */
vec2s light_depth_range(const Light *light, Box box);

/* The depth of the first glass that the light meets, or infinity. */
float casters_nearest_glass(const Casters *casters);

#endif
