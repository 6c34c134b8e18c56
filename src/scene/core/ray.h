/* What a ray meets in a pose. */
#ifndef VITRINE_SCENE_CORE_RAY_H
#define VITRINE_SCENE_CORE_RAY_H

#include "model/mesh/map_sample.h"
#include "scene/core/view.h"

typedef struct Ray {
    vec3s origin, direction; /* of length 1 */
} Ray;

typedef struct Hit {
    const Surface *surface;
    uint32_t corners[3]; /* of its triangle, among the mesh's vertices */
    float distance;
    bool is_on_back;
} Hit;

/* Through a point of the picture, given from -1 to 1. */
Ray ray_through(View view, vec2s point);

/* The nearest triangle that is farther than `beyond`. False if there is none. */
bool ray_cast(const Pose *pose, Ray ray, float beyond, Hit *hit);

typedef struct RayQuery {
    float beyond, before;
    /* Either may be NULL. The first is asked of a whole surface, the second of each hit on it. */
    bool (*takes_surface)(const void *context, const Surface *surface);
    bool (*takes_hit)(const void *context, Ray ray, const Hit *hit);
    const void *context;
} RayQuery;

/* The same among the triangles that a query takes. */
bool ray_find(const Pose *pose, Ray ray, const RayQuery *query, Hit *hit);

static inline vec3s ray_at(Ray ray, float distance)
{
    return glms_vec3_muladds(ray.direction, distance, ray.origin);
}

/* In the world. */
vec3s hit_corner(const Hit *hit, size_t corner);

/* Of the triangle, on the side that the ray comes from. */
vec3s hit_normal(Ray ray, const Hit *hit);

/* The weights of the hit triangle's corners where a ray meets its plane. */
vec3s ray_weights(Ray ray, const Hit *hit);

/* The triangle's vertex at those weights, in the mesh's coordinates. */
Vertex hit_vertex(const Hit *hit, vec3s weights);

#endif
