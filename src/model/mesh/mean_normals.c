#include "model/mesh/mean_normals.h"

#include "base/system/thread.h"

#include <math.h>
#include <stdlib.h>

typedef struct Tally {
    vec3s sum;
    uint32_t open_edges; /* 0 if each edge that leaves the point also arrives there */
} Tally;

typedef struct Tallied {
    const Smoother *smoother;
    const Tally *tallies; /* by point */
} Tallied;

static uint32_t scattered(uint32_t point)
{
    point *= 0x9E3779B1U;
    return (point ^ point >> 15) * 0x85EBCA6BU;
}

static void tally_polygons(const Smoother *smoother, Tally *tallies)
{
    const Draft *draft = smoother->draft;
    for (size_t e = 0; e < draft->elements.count; e++) {
        const Element *polygon = &draft->elements.items[e];
        const uint32_t end = polygon->first_corner + polygon->corner_count;
        uint32_t last = smoother_point(smoother, end - 1);
        for (uint32_t corner = polygon->first_corner;
             polygon->primitive == PRIMITIVE_TRIANGLES && corner < end; corner++) {
            const uint32_t point = smoother_point(smoother, corner);
            Tally *tally = &tallies[point];
            tally->sum = glms_vec3_muladds(smoother->polygon_normals[e], smoother->angles[corner],
                                           tally->sum);
            tally->open_edges -= scattered(last);
            tallies[last].open_edges += scattered(point);
            last = point;
        }
    }
}

static void take_means(void *context, Stretch stretch)
{
    const Tallied *tallied = context;
    const Smoother *smoother = tallied->smoother;
    for (size_t point = stretch.first; point < stretch.end; point++) {
        const Tally *tally = &tallied->tallies[point];
        smoother->draft->normals.items[smoother->given_normals + point] =
            vec3_direction(vec3_widen(tally->sum));
        atomic_init(&smoother->is_rough[point], tally->open_edges != 0);
    }
}

/* Faces that are all within half the crease angle of their mean have no crease between them. */
static void find_rough_points(void *context, Stretch stretch)
{
    const Smoother *smoother = context;
    const Draft *draft = smoother->draft;
    const float gentle_cosine = cosf(glm_rad(CREASE_ANGLE_DEGREES / 2.0F - 0.1F));
    const uint32_t usual = draft->elements.items[0].smoothing;
    const vec3s *means = draft->normals.items + smoother->given_normals;
    for (size_t e = stretch.first; e < stretch.end; e++) {
        const Element *polygon = &draft->elements.items[e];
        const bool is_apart = polygon->smoothing != usual || usual == SMOOTH_NEVER;
        for (uint32_t i = 0; polygon->primitive == PRIMITIVE_TRIANGLES && i < polygon->corner_count;
             i++) {
            const uint32_t point = smoother_point(smoother, polygon->first_corner + i);
            if (is_apart ||
                glms_vec3_dot(smoother->polygon_normals[e], means[point]) < gentle_cosine) {
                atomic_store_explicit(&smoother->is_rough[point], true, memory_order_relaxed);
            }
        }
    }
}

static void assign_means(void *context, Stretch stretch)
{
    const Smoother *smoother = context;
    const Draft *draft = smoother->draft;
    for (size_t e = stretch.first; e < stretch.end; e++) {
        const Element *polygon = &draft->elements.items[e];
        for (uint32_t i = 0; polygon->primitive == PRIMITIVE_TRIANGLES && i < polygon->corner_count;
             i++) {
            Corner *corner = &draft->corners.items[polygon->first_corner + i];
            const uint32_t point = smoother_point(smoother, polygon->first_corner + i);
            if (corner->normal == DRAFT_ABSENT &&
                !atomic_load_explicit(&smoother->is_rough[point], memory_order_relaxed)) {
                corner->normal = smoother->given_normals + point;
            }
        }
    }
}

bool mean_normals_assign(Smoother *smoother)
{
    const Draft *draft = smoother->draft;
    Tally *tallies = array_allocate(draft->positions.count, sizeof *tallies);
    if (!tallies) {
        return false;
    }
    tally_polygons(smoother, tallies);
    thread_share_list(take_means, &(Tallied){smoother, tallies}, draft->positions.count);
    free(tallies);
    thread_share_list(find_rough_points, smoother, draft->elements.count);
    thread_share_list(assign_means, smoother, draft->elements.count);
    return true;
}
