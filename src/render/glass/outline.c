#include "render/glass/outline.h"

/* A hundredth of a pixel or so. */
static const double THINNEST_OVERLAP = 2e-5;
/* A little past the picture's edge, for the shifted frames of anti-aliasing. */
static const float PICTURE_EDGE = 1.05F;

enum { MOST_CLIPPED_CORNERS = 16 };

typedef struct ClipPoint {
    Precise3 xyz;
    double w;
} ClipPoint;

static ClipPoint to_clip(mat4s matrix, vec3s point)
{
    double out[4];
    for (size_t row = 0; row < 4; row++) {
        out[row] = (double)matrix.raw[0][row] * point.x + (double)matrix.raw[1][row] * point.y +
                   (double)matrix.raw[2][row] * point.z + matrix.raw[3][row];
    }
    return (ClipPoint){{{out[0], out[1], out[2]}}, out[3]};
}

static void add_corner(Outline *outline, Precise3 xyz, double w)
{
    const Precise3 corner = precise_scale(xyz, 1 / w);
    outline->corners[outline->count++] = corner;
    outline->nearest = fmin(outline->nearest, corner.raw[2]);
    outline->farthest = fmax(outline->farthest, corner.raw[2]);
}

bool outline_project(const vec3s triangle[3], mat4s clip_from_world, Outline *outline)
{
    const ClipPoint points[] = {to_clip(clip_from_world, triangle[0]),
                                to_clip(clip_from_world, triangle[1]),
                                to_clip(clip_from_world, triangle[2])};
    *outline = (Outline){.nearest = INFINITY, .farthest = -INFINITY};
    for (size_t i = 0; i < 3; i++) {
        const ClipPoint from = points[i];
        const ClipPoint to = points[(i + 1) % 3];
        const double from_inside = from.xyz.raw[2] + from.w;
        const double to_inside = to.xyz.raw[2] + to.w;
        if (from_inside > 0) {
            add_corner(outline, from.xyz, from.w);
        }
        if ((from_inside > 0) != (to_inside > 0)) {
            const double t = from_inside / (from_inside - to_inside);
            add_corner(outline, precise_lerp(from.xyz, to.xyz, t), from.w + (to.w - from.w) * t);
        }
    }
    if (outline->count < 3) {
        return false;
    }
    Precise3 *corners = outline->corners;
    const size_t last = outline->count - 1;
    const Precise3 normal = precise_cross(precise_subtract(corners[2], corners[0]),
                                          precise_subtract(corners[last], corners[1]));
    const Precise3 facing = last == 2 ? precise_cross(precise_subtract(corners[1], corners[0]),
                                                      precise_subtract(corners[2], corners[0]))
                                      : normal;
    if (!(fabs(facing.raw[2]) > 0)) {
        return false;
    }
    outline->depth =
        precise_scale((Precise3){{-facing.raw[0], -facing.raw[1], precise_dot(facing, corners[0])}},
                      1 / facing.raw[2]);
    outline->shows_back = facing.raw[2] < 0;
    if (outline->shows_back) {
        const Precise3 second = corners[1];
        corners[1] = corners[last];
        corners[last] = second;
    }
    return true;
}

Box outline_bounds(const Outline *outline)
{
    Box box = box_empty();
    for (size_t i = 0; i < outline->count; i++) {
        const double *corner = outline->corners[i].raw;
        box = box_with_point(box, vec3_of((float)fmax(fmin(corner[0], 2), -2),
                                          (float)fmax(fmin(corner[1], 2), -2), 0));
    }
    return (Box){glms_vec3_maxv(box.low, vec3_of(-PICTURE_EDGE, -PICTURE_EDGE, 0)),
                 glms_vec3_minv(box.high, vec3_of(PICTURE_EDGE, PICTURE_EDGE, 0))};
}

/* Positive on the inner side of the edge from `from` to `to`, and scaled by its length. */
static double inside_edge(const double *from, const double *to, const double *point)
{
    return (to[0] - from[0]) * (point[1] - from[1]) - (to[1] - from[1]) * (point[0] - from[0]);
}

static bool an_edge_separates(const Outline *a, const Outline *b)
{
    for (size_t i = 0, previous = a->count - 1; i < a->count; previous = i++) {
        const double *from = a->corners[previous].raw;
        const double *to = a->corners[i].raw;
        const double least = THINNEST_OVERLAP * (fabs(to[0] - from[0]) + fabs(to[1] - from[1]));
        size_t outside = 0;
        while (outside < b->count && inside_edge(from, to, b->corners[outside].raw) < least) {
            outside++;
        }
        if (outside == b->count) {
            return true;
        }
    }
    return false;
}

bool outlines_overlap(const Outline *a, const Outline *b)
{
    return !an_edge_separates(a, b) && !an_edge_separates(b, a);
}

/* Keeps the part of a convex polygon that is inside one edge. */
static size_t clip_polygon(const Precise3 *in, size_t count, const double *from, const double *to,
                           Precise3 *out)
{
    size_t kept = 0;
    for (size_t i = 0; i < count && kept + 2 <= MOST_CLIPPED_CORNERS; i++) {
        const Precise3 next = in[(i + 1) % count];
        const double here_inside = inside_edge(from, to, in[i].raw);
        const double next_inside = inside_edge(from, to, next.raw);
        if (here_inside >= 0) {
            out[kept++] = in[i];
        }
        if ((here_inside >= 0) != (next_inside >= 0)) {
            out[kept++] = precise_lerp(in[i], next, here_inside / (here_inside - next_inside));
        }
    }
    return kept;
}

double outlines_depth_difference(const Outline *a, const Outline *b)
{
    if (a->nearest > b->farthest || b->nearest > a->farthest) {
        return a->nearest - b->nearest;
    }
    Precise3 polygons[2][MOST_CLIPPED_CORNERS];
    const Precise3 *overlap = a->corners;
    size_t count = a->count;
    for (size_t i = 0; i < b->count; i++) {
        count = clip_polygon(overlap, count, b->corners[i].raw, b->corners[(i + 1) % b->count].raw,
                             polygons[i % 2]);
        overlap = polygons[i % 2];
    }
    double sum = 0;
    for (size_t i = 0; i < count; i++) {
        sum += overlap[i].raw[2] -
               precise_dot(b->depth, (Precise3){{overlap[i].raw[0], overlap[i].raw[1], 1}});
    }
    return count > 0 ? sum / (double)count : 0;
}
