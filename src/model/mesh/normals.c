/* Around each point, faces joined by smooth edges form a fan, and a fan shares one normal: the
 * mean of its faces' normals, weighted by their angles at the point. Most points of most models
 * have one gentle fan all round, which a sum shows; only the rough ones are taken apart. */
#include "model/mesh/normals.h"

#include "base/system/thread.h"
#include "model/mesh/fan_normals.h"
#include "model/mesh/mean_normals.h"
#include "model/mesh/weld.h"

#include <math.h>
#include <stdlib.h>

static vec3s edge_direction(const Draft *draft, uint32_t from, uint32_t to)
{
    const Precise3 *positions = draft->positions.items;
    return vec3_direction(precise_subtract(positions[draft->corners.items[to].position],
                                           positions[draft->corners.items[from].position]));
}

static void measure_angles(const Smoother *smoother, const Element *polygon)
{
    const uint32_t first = polygon->first_corner;
    const uint32_t last = first + polygon->corner_count - 1;
    const vec3s closing = edge_direction(smoother->draft, last, first);
    vec3s arriving = closing;
    for (uint32_t corner = first; corner <= last; corner++) {
        const vec3s leaving =
            corner < last ? edge_direction(smoother->draft, corner, corner + 1) : closing;
        smoother->angles[corner] = acosf(glm_clamp(-glms_vec3_dot(arriving, leaving), -1, 1));
        arriving = leaving;
    }
}

/* STL repeats each position for every face at it. With one of each, those faces share a vertex. */
static void merge_repeats(const Smoother *smoother)
{
    Draft *draft = smoother->draft;
    if (draft->colors.count > 0 || draft->extras.count > 0 ||
        draft->positions.count != draft->corners.count) {
        return;
    }
    for (size_t e = 0; e < draft->elements.count; e++) {
        const Element *element = &draft->elements.items[e];
        for (uint32_t i = element->first_corner; i < element->first_corner + element->corner_count;
             i++) {
            draft->corners.items[i].position = smoother_point(smoother, i);
        }
    }
}

static void measure_polygons(void *context, Stretch stretch)
{
    const Smoother *smoother = context;
    const Draft *draft = smoother->draft;
    for (size_t i = stretch.first; i < stretch.end; i++) {
        smoother->polygon_normals[i] =
            vec3_direction(draft_polygon_normal(draft, &draft->elements.items[i]));
        measure_angles(smoother, &draft->elements.items[i]);
    }
}

/* False when memory runs out. */
static bool find_points(Smoother *smoother)
{
    const Draft *draft = smoother->draft;
    if (draft->is_welded) {
        return true;
    }
    uint32_t *firsts = weld(draft->positions.items, draft->positions.count);
    size_t alone = 0;
    while (firsts && alone < draft->positions.count && firsts[alone] == alone) {
        alone++;
    }
    if (firsts && alone == draft->positions.count) {
        free(firsts);
        return true;
    }
    smoother->point_of_position = firsts;
    return firsts != NULL;
}

bool normals_fill(Draft *draft, Survey *survey)
{
    const size_t points = draft->positions.count;
    Smoother smoother = {
        .draft = draft,
        .given_normals = (uint32_t)draft->normals.count,
        .first_extra = (uint32_t)(draft->normals.count + points),
        .is_rough = array_allocate(points, sizeof(atomic_bool)),
        .polygon_normals = array_allocate(draft->elements.count, sizeof(vec3s)),
        .angles = array_allocate(draft->corners.count, sizeof(float)),
    };
    bool filled = smoother.is_rough && smoother.polygon_normals && smoother.angles &&
                  find_points(&smoother) && ARRAY_RESERVE(&draft->normals, smoother.first_extra);
    if (filled) {
        draft->normals.count = smoother.first_extra;
        survey->is_indexed_once = survey->is_uniform && smoother.given_normals == 0 &&
                                  draft->texcoords.count == 0 && !smoother.point_of_position;
        thread_share_list(measure_polygons, &smoother, draft->elements.count);
        filled = mean_normals_assign(&smoother) &&
                 fan_normals_assign(&smoother, survey->is_indexed_once);
    }
    if (filled && smoother.point_of_position) {
        merge_repeats(&smoother);
    }
    free(smoother.is_rough);
    free(smoother.point_of_position);
    free(smoother.polygon_normals);
    free(smoother.angles);
    return filled || draft_out_of_memory(draft);
}
