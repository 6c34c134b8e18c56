/* What a ray meets in a pose. */
#ifndef VITRINE_SCENE_RAY_H
#define VITRINE_SCENE_RAY_H

#include "model/map_sample.h"
#include "scene/view.h"

typedef struct Ray {
    vec3s origin, direction; /* of length 1 */
} Ray;

typedef struct Hit {
    const Surface *surface;
    size_t first_index; /* of its triangle */
    float distance;
    bool is_on_back;
} Hit;

/* Through a point of the picture, given from -1 to 1. */
Ray ray_through(View view, vec2s point);

/* The nearest triangle that is farther than `beyond`. False if there is none. */
bool ray_cast(const Pose *pose, Ray ray, float beyond, Hit *hit);

/* The weights of the hit triangle's corners where a ray meets its plane. */
vec3s ray_weights(Ray ray, const Hit *hit);

/* The triangle's vertex at those weights, in the mesh's coordinates. */
Vertex hit_vertex(const Hit *hit, vec3s weights);

#endif
