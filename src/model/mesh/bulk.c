/* A face counts by its size, so that a finely cut doorknob does not outweigh its house. The box
 * that holds most of that weight is widened by its own size, and what is still outside is a stray.
 */
#include "model/mesh/bulk.h"

#include <stdlib.h>

enum { SAMPLES = 1024, FEWEST_CORNERS = 8 };

/* The more that is to be left out, the more the picture has to gain by it. */
static const struct {
    double share, least_gain;
} TRIMS[] = {{0.02, 5}, {0.1, 12}, {0.3, 100}};

typedef struct Samples {
    Precise3 positions[SAMPLES];
    double coordinates[3][SAMPLES]; /* each axis's, sorted */
    size_t count;
} Samples;

static Precise3 corner_position(const Draft *draft, size_t corner)
{
    return draft->positions.items[draft->corners.items[corner].position];
}

/* Of each corner. A polygon's is the square of its width, so that a spike has next to none. */
static double corner_weight(const Draft *draft, const Element *element)
{
    enum { MOST_EDGES = 8 };
    if (element->primitive != PRIMITIVE_TRIANGLES) {
        return 1;
    }
    const size_t count = element->corner_count;
    const size_t step = 1 + count / MOST_EDGES;
    const Precise3 apex = corner_position(draft, element->first_corner);
    double reach = 0;
    double area = 0;
    Precise3 last = {{0}};
    for (size_t i = step; i < count; i += step) {
        const Precise3 spoke =
            precise_subtract(corner_position(draft, element->first_corner + i), apex);
        reach = fmax(reach, precise_dot(spoke, spoke));
        area += precise_length(precise_cross(last, spoke));
        last = spoke;
    }
    return reach > 0 ? area * area / reach / (double)count : 0;
}

/* Faces together weigh as much as they have corners, to be comparable with points and lines. */
typedef struct Scale {
    double per_face_weight, total;
} Scale;

static Scale scale_of(const Draft *draft, size_t stride)
{
    double face_weights = 0;
    double face_corners = 0;
    double corners = 0;
    for (size_t e = 0; e < draft->elements.count; e += stride) {
        const Element *element = &draft->elements.items[e];
        corners += element->corner_count;
        if (element->primitive == PRIMITIVE_TRIANGLES) {
            face_weights += element->corner_count * corner_weight(draft, element);
            face_corners += element->corner_count;
        }
    }
    return face_weights > 0 ? (Scale){face_corners / face_weights, corners}
                            : (Scale){0, corners - face_corners};
}

/* Corners at even steps of weight, among every `stride`th element. */
static void take_samples(const Draft *draft, size_t stride, Samples *samples)
{
    const Scale scale = scale_of(draft, stride);
    const double step = scale.total / SAMPLES;
    double passed = 0;
    samples->count = 0;
    for (size_t e = 0; step > 0 && e < draft->elements.count; e += stride) {
        const Element *element = &draft->elements.items[e];
        const double weight = element->primitive == PRIMITIVE_TRIANGLES
                                  ? scale.per_face_weight * corner_weight(draft, element)
                                  : 1;
        const double end = passed + weight * element->corner_count;
        for (; weight > 0 && samples->count < SAMPLES; samples->count++) {
            const double due = ((double)samples->count + 0.5) * step;
            if (due >= end) {
                break;
            }
            const double corner = fmin(fmax((due - passed) / weight, 0), element->corner_count - 1);
            samples->positions[samples->count] =
                corner_position(draft, element->first_corner + (size_t)corner);
        }
        passed = end;
    }
}

static int compare_doubles(const void *left, const void *right)
{
    const double a = *(const double *)left;
    const double b = *(const double *)right;
    return (a > b) - (a < b);
}

static double size_of(Extent extent)
{
    return precise_largest(precise_subtract(extent.high, extent.low));
}

static bool is_within(Extent extent, Precise3 position)
{
    return precise_equal(precise_max(extent.low, precise_min(position, extent.high)), position);
}

/* The shortest box, axis by axis, that holds all but that share of the samples. */
static Extent core_of(const Samples *samples, double share)
{
    const size_t span = samples->count - 1 - (size_t)(share * (double)samples->count);
    Extent core;
    for (int axis = 0; axis < 3; axis++) {
        const double *sorted = samples->coordinates[axis];
        size_t best = 0;
        for (size_t i = 1; i + span < samples->count; i++) {
            best = sorted[i + span] - sorted[i] < sorted[best + span] - sorted[best] ? i : best;
        }
        core.low.raw[axis] = sorted[best];
        core.high.raw[axis] = sorted[best + span];
    }
    return core;
}

/* Outside the box are the strays, which may be that share of the model. It is 1 for an island. */
typedef struct Fence {
    Extent box;
    double share;
} Fence;

/* Of the samples on one side of a plane across an axis. */
static Extent island_of(const Samples *samples, int axis, double level, bool is_high)
{
    Extent island = {{{INFINITY, INFINITY, INFINITY}}, {{-INFINITY, -INFINITY, -INFINITY}}};
    for (size_t i = 0; i < samples->count; i++) {
        const Precise3 position = samples->positions[i];
        if ((position.raw[axis] > level) == is_high) {
            island =
                (Extent){precise_min(island.low, position), precise_max(island.high, position)};
        }
    }
    return island;
}

static Extent widened(Extent extent)
{
    const double size = size_of(extent);
    const Precise3 margin = {{size, size, size}};
    return (Extent){precise_subtract(extent.low, margin), precise_add(extent.high, margin)};
}

static int longest_axis(Extent extent)
{
    const Precise3 sides = precise_subtract(extent.high, extent.low);
    int longest = 0;
    for (int axis = 1; axis < 3; axis++) {
        if (sides.raw[axis] > sides.raw[longest]) {
            longest = axis;
        }
    }
    return longest;
}

/* Two things of like weight, each a dot beside the gap between them. One at the origin is a marker,
 * or a scanner's misses; otherwise the larger is shown. */
static Fence fence_round_island(const Samples *samples, Extent whole)
{
    static const double LEAST_GAIN = 40;
    const int axis = longest_axis(whole);
    const double middle = (whole.low.raw[axis] + whole.high.raw[axis]) / 2;
    const Extent islands[] = {island_of(samples, axis, middle, false),
                              island_of(samples, axis, middle, true)};
    const double sizes[] = {size_of(islands[0]), size_of(islands[1])};
    size_t chosen = sizes[1] > sizes[0];
    if (is_within(widened(islands[chosen]), (Precise3){{0}}) && sizes[!chosen] > 0) {
        chosen = !chosen;
    }
    const bool are_dots =
        sizes[chosen] > 0 && LEAST_GAIN * fmax(sizes[0], sizes[1]) < size_of(whole);
    return are_dots ? (Fence){widened(islands[chosen]), 1} : (Fence){whole, 0};
}

/* False if leaving anything out would gain too little. */
static bool find_fence(const Draft *draft, size_t stride, Extent whole, Samples *samples,
                       Fence *fence)
{
    take_samples(draft, stride, samples);
    for (int axis = 0; axis < 3; axis++) {
        for (size_t i = 0; i < samples->count; i++) {
            samples->coordinates[axis][i] = samples->positions[i].raw[axis];
        }
        qsort(samples->coordinates[axis], samples->count, sizeof(double), compare_doubles);
    }
    *fence = (Fence){whole, 0};
    for (size_t i = 0; samples->count > 0 && i < COUNT_OF(TRIMS); i++) {
        const Extent core = core_of(samples, TRIMS[i].share);
        const double size = size_of(core);
        if (size > 0 && size * TRIMS[i].least_gain < size_of(fence->box)) {
            *fence = (Fence){widened(core), TRIMS[i].share};
        }
    }
    if (fence->share == 0 && samples->count > 0) {
        *fence = fence_round_island(samples, whole);
    }
    return fence->share > 0;
}

/* Measures what is inside. False if too much of the surface is not: a lamp's post weighs as little
 * as a spike, but has more than one corner far out. */
static bool measure_inside(const Draft *draft, Fence fence, Extent *inside)
{
    double area_inside = 0;
    double area_outside = 0;
    *inside = (Extent){fence.box.high, fence.box.low};
    for (size_t e = 0; e < draft->elements.count; e++) {
        const Element *element = &draft->elements.items[e];
        size_t outside = 0;
        for (size_t i = 0; i < element->corner_count; i++) {
            const Precise3 position = corner_position(draft, element->first_corner + i);
            if (is_within(fence.box, position)) {
                *inside = (Extent){precise_min(inside->low, position),
                                   precise_max(inside->high, position)};
            } else {
                outside++;
            }
        }
        /* The ends of a rod are no islands. */
        if (fence.share == 1 && element->primitive != PRIMITIVE_POINTS && outside > 0 &&
            outside < element->corner_count) {
            return false;
        }
        if (element->primitive == PRIMITIVE_TRIANGLES && outside != 1) {
            *(outside ? &area_outside : &area_inside) +=
                precise_length(draft_polygon_normal(draft, element));
        }
    }
    return inside->low.raw[0] <= inside->high.raw[0] &&
           (area_inside == 0 || fence.share == 1 || area_outside <= 2 * fence.share * area_inside);
}

bool bulk_find(const Draft *draft, Extent whole, Extent *bulk)
{
    /* Beyond this, squares of the strays' distances would overflow a float. */
    static const double MOST_GAIN = 1e16;
    Samples *samples = draft->corners.count >= FEWEST_CORNERS ? malloc(sizeof *samples) : NULL;
    /* A glance at some of the elements clears nearly every model. */
    const size_t glance = draft->elements.count / SAMPLES | 1;
    Fence fence;
    const bool is_fenced = samples && find_fence(draft, glance, whole, samples, &fence) &&
                           (glance == 1 || find_fence(draft, 1, whole, samples, &fence));
    free(samples);
    return is_fenced && measure_inside(draft, fence, bulk) && 2 * size_of(*bulk) < size_of(whole) &&
           size_of(whole) < MOST_GAIN * size_of(*bulk);
}
