/* Which samples a primitive covers, worked out on the processor. The findings look at a frame
 * through a coarse grid of them, and the probe through one. */
#ifndef VITRINE_TEACHING_RECORD_RASTER_H
#define VITRINE_TEACHING_RECORD_RASTER_H

#include "model/mesh/mesh.h"
#include "scene/core/manner.h"

typedef struct Fragment {
    int x, y;
    size_t first_index; /* of its primitive */
    vec3s weights;      /* of the corners, true to perspective */
    float depth;        /* from 0 at the near plane to 1 at the far one */
    bool is_on_back;
} Fragment;

typedef struct RasterJob {
    const Vertex *vertices;
    const IndexList *indices;
    Primitive primitive;
    mat4s clip_from_vertices;
    int width, height; /* of the grid, which spans clip space */
    float thickness;   /* of a line or a point, in samples */
    void (*visit)(void *context, const Fragment *fragment);
    void *context;
} RasterJob;

/* In the order of the primitives. Nothing is culled, but the near and far planes clip. */
void raster_run(const RasterJob *job);

bool raster_culls(const Rasterizing *rasterizing, bool is_back_face);

/* The weights at any point of a triangle's plane, given from -1 to 1. */
vec3s raster_weights_at(const RasterJob *job, size_t first_index, vec2s point);

#endif
