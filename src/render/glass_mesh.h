/* All the translucent triangles of a pose, in world space and in one list, so that they can be put
 * in order across objects. No GL here. */
#ifndef VITRINE_RENDER_GLASS_MESH_H
#define VITRINE_RENDER_GLASS_MESH_H

#include "scene/pose.h"

typedef struct GlassTriangle {
    uint32_t corners[3];
    uint32_t surface; /* its index in the pose */
} GlassTriangle;

/* Starts zeroed. */
typedef struct GlassMesh {
    ARRAY(Vertex) vertices;
    ARRAY(vec4s) tangents; /* one a vertex, or none if no glass has a bump map */
    ARRAY(GlassTriangle) triangles;
} GlassMesh;

bool surface_is_sorted_glass(const Surface *surface);

/* Replaces the contents. False when memory runs out. */
bool glass_mesh_gather(GlassMesh *glass, const Pose *pose);

void glass_mesh_release(GlassMesh *glass);

#endif
