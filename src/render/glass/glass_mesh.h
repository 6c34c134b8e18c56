/* All the translucent triangles of a pose, in world space and in one list, so that they can be put
 * in order across objects. No GL here. */
#ifndef VITRINE_RENDER_GLASS_GLASS_MESH_H
#define VITRINE_RENDER_GLASS_GLASS_MESH_H

#include "scene/core/pose.h"

typedef struct GlassTriangle {
    uint32_t corners[3];
    uint32_t surface; /* its index in the pose */
    uint32_t halves;  /* once it has been cut, the first of the two that replace it; else 0 */
} GlassTriangle;

/* Starts zeroed. It only ever grows, so that it can be taken back to an earlier mark. */
typedef struct GlassMesh {
    ARRAY(Vertex) vertices;
    ARRAY(vec4s) tangents; /* one a vertex, if `has_tangents` */
    ARRAY(GlassTriangle) triangles;
    bool has_tangents;
    double tolerance; /* distances below this are rounding */
} GlassMesh;

typedef struct GlassMark {
    size_t vertices, triangles;
} GlassMark;

/* dot(normal, p) - offset is how far p is in front. */
typedef struct Plane {
    Precise3 normal;
    double offset;
} Plane;

bool surface_is_sorted_glass(const Surface *surface);

/* Adds the glass that moves, or that which does not. False when memory runs out. */
bool glass_mesh_gather(GlassMesh *glass, const Pose *pose, bool moving);

GlassMark glass_mesh_mark(const GlassMesh *glass);

/* Drops all that was added since, and makes whole again what was cut since. */
void glass_mesh_rewind(GlassMesh *glass, GlassMark mark);

void glass_mesh_release(GlassMesh *glass);

static inline vec3s glass_corner(const GlassMesh *glass, size_t triangle, size_t corner)
{
    return glass->vertices.items[glass->triangles.items[triangle].corners[corner]].position;
}

/* Along the triangle's normal, and twice its area long. */
Precise3 glass_area_vector(const GlassMesh *glass, size_t triangle);
Plane glass_plane(const GlassMesh *glass, size_t triangle);

/* How far each corner is in front of the plane; exactly 0 within the tolerance. */
Precise3 glass_distances(const GlassMesh *glass, size_t triangle, Plane plane);

#endif
