/* How much of a large mesh or cloud a picture can show. It follows from the camera alone, so every
 * pass draws the same triangles. No GL here. */
#ifndef VITRINE_RENDER_LISTS_DETAIL_H
#define VITRINE_RENDER_LISTS_DETAIL_H

#include "scene/core/settings.h"
#include "scene/core/viewport.h"

/* Zeroed, it leaves nothing out. */
typedef struct Detail {
    bool is_reduced, is_preview;
    vec3s eye;
    float pixel, pixel_per_distance; /* a pixel's size in the world is the sum of these */
    float point_pixels;              /* how far apart a thinned cloud's points are, or 0 */
    float least_spacing;             /* the same in the world, at any distance */
} Detail;

Detail detail_of(const Viewport *viewport, const Settings *settings);

/* The mesh's roughest level whose error is too small to see. */
size_t detail_level(const Detail *detail, const Surface *surface);

/* The same for all casters, in one number that changes when any of them does. */
uint64_t detail_of_casters(const Detail *detail, const Pose *pose);

/* False for a layer of a cloud that is dense enough without it. */
bool detail_keeps(const Detail *detail, const Surface *surface, const Cluster *cluster);

#endif
