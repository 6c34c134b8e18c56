#include "model/mesh/fan_normals.h"

#include "base/system/thread.h"

#include <math.h>
#include <stdlib.h>

/* Beyond this many faces on one edge, each is compared with its nearest few only. */
enum { MOST_FACES_COMPARED = 8, SHORT_LIST = 32 };

/* One polygon's corner at a point. */
typedef struct Wedge {
    uint32_t polygon;
    uint32_t corner;
} Wedge;

/* One of a wedge's two edges. */
typedef struct Spoke {
    uint32_t far_point;
    uint32_t wedge;
    bool outward;
} Spoke;

typedef struct Fan {
    uint32_t parent; /* a union-find forest over the wedges */
    uint32_t normal;
    vec3s sum;
} Fan;

typedef ARRAY(vec3s) NormalList;

typedef struct Splitter {
    Smoother smoother;
    float crease_cosine;
    uint32_t *wedge_ends; /* by point */
    Wedge *wedges;

    /* Each stretch of points numbers its extra normals as if they were the first. */
    NormalList made[MOST_STRETCHES];
    uint32_t made_before[MOST_STRETCHES];
    atomic_bool is_out_of_memory;
} Splitter;

/* What one thread works in. */
typedef struct Bench {
    ARRAY(Spoke) spokes;
    ARRAY(Fan) fans;
    NormalList made;
} Bench;

/* A counting sort: with `place` false it counts each rough point's wedges, and then it places them.
 */
static void sort_wedges(Splitter *splitter, bool place)
{
    const Draft *draft = splitter->smoother.draft;
    for (uint32_t p = 0; p < draft->elements.count; p++) {
        const Element *polygon = &draft->elements.items[p];
        for (uint32_t i = 0; polygon->primitive == PRIMITIVE_TRIANGLES && i < polygon->corner_count;
             i++) {
            const uint32_t corner = polygon->first_corner + i;
            const uint32_t point = smoother_point(&splitter->smoother, corner);
            if (!atomic_load_explicit(&splitter->smoother.is_rough[point], memory_order_relaxed)) {
                continue;
            }
            const uint32_t slot = splitter->wedge_ends[point]++;
            if (place) {
                splitter->wedges[slot] = (Wedge){p, corner};
            }
        }
    }
}

static bool gather_wedges(Splitter *splitter)
{
    sort_wedges(splitter, false);
    uint32_t start = 0;
    for (size_t point = 0; point < splitter->smoother.draft->positions.count; point++) {
        const uint32_t count = splitter->wedge_ends[point];
        splitter->wedge_ends[point] = start;
        start += count;
    }
    splitter->wedges = array_allocate(start, sizeof(Wedge));
    if (splitter->wedges && start > 0) {
        sort_wedges(splitter, true);
    }
    return splitter->wedges != NULL;
}

static uint32_t neighbour_corner(const Draft *draft, Wedge wedge, bool next)
{
    const Element *polygon = &draft->elements.items[wedge.polygon];
    const uint32_t last = polygon->first_corner + polygon->corner_count - 1;
    if (next) {
        return wedge.corner == last ? polygon->first_corner : wedge.corner + 1;
    }
    return wedge.corner == polygon->first_corner ? last : wedge.corner - 1;
}

static bool edge_is_smooth(const Splitter *splitter, Wedge a, Wedge b)
{
    static const float BACK_TO_BACK = -0.999F;
    const Draft *draft = splitter->smoother.draft;
    const uint32_t group = draft->elements.items[a.polygon].smoothing;
    if (group == SMOOTH_NEVER || group != draft->elements.items[b.polygon].smoothing) {
        return false;
    }
    /* Within a group, an exporter marks a sharp edge by giving each side its own vertices. */
    const bool grouped =
        group != SMOOTH_BELOW_CREASE_ANGLE &&
        draft->corners.items[a.corner].position == draft->corners.items[b.corner].position;
    const float cosine = glms_vec3_dot(splitter->smoother.polygon_normals[a.polygon],
                                       splitter->smoother.polygon_normals[b.polygon]);
    return cosine > (grouped ? BACK_TO_BACK : splitter->crease_cosine);
}

static uint32_t fan_root(Fan *fans, uint32_t wedge)
{
    while (fans[wedge].parent != wedge) {
        fans[wedge].parent = fans[fans[wedge].parent].parent;
        wedge = fans[wedge].parent;
    }
    return wedge;
}

static int compare_spokes(const void *left, const void *right)
{
    const Spoke *a = left;
    const Spoke *b = right;
    return (a->far_point > b->far_point) - (a->far_point < b->far_point);
}

static void join_across(const Splitter *splitter, Fan *fans, const Wedge *wedges, Spoke a, Spoke b)
{
    if (a.far_point == b.far_point && a.outward != b.outward &&
        edge_is_smooth(splitter, wedges[a.wedge], wedges[b.wedge])) {
        fans[fan_root(fans, a.wedge)].parent = fan_root(fans, b.wedge);
    }
}

/* The spokes come in pairs, inward and outward. */
static void join_fans(const Splitter *splitter, Bench *bench, const Wedge *wedges,
                      size_t wedge_count)
{
    Spoke *spokes = bench->spokes.items;
    const size_t count = wedge_count * 2;
    if (count > SHORT_LIST) {
        qsort(spokes, count, sizeof *spokes, compare_spokes);
        for (size_t i = 0; i < count; i++) {
            for (size_t j = i + 1; j < count && j <= i + MOST_FACES_COMPARED; j++) {
                join_across(splitter, bench->fans.items, wedges, spokes[i], spokes[j]);
            }
        }
        return;
    }
    /* The usual handful is quicker to compare pair by pair, and with no branch to guess wrong. */
    for (size_t inward = 0; inward < count; inward += 2) {
        uint8_t matches[SHORT_LIST / 2] = {0};
        size_t found = 0;
        for (size_t outward = 1; outward < count; outward += 2) {
            matches[found] = (uint8_t)outward;
            found += spokes[outward].far_point == spokes[inward].far_point;
        }
        for (size_t i = 0; i < found; i++) {
            join_across(splitter, bench->fans.items, wedges, spokes[inward], spokes[matches[i]]);
        }
    }
}

static bool assign_normals(const Splitter *splitter, Bench *bench, const Wedge *wedges,
                           uint32_t count)
{
    Draft *draft = splitter->smoother.draft;
    Fan *fans = bench->fans.items;
    const uint32_t own =
        splitter->smoother.given_normals + smoother_point(&splitter->smoother, wedges[0].corner);
    bool is_own_free = true;
    for (uint32_t i = 0; i < count; i++) {
        Fan *fan = &fans[fan_root(fans, i)];
        fan->sum = glms_vec3_muladds(splitter->smoother.polygon_normals[wedges[i].polygon],
                                     splitter->smoother.angles[wedges[i].corner], fan->sum);
    }
    for (uint32_t i = 0; i < count; i++) {
        Corner *corner = &draft->corners.items[wedges[i].corner];
        Fan *fan = &fans[fan_root(fans, i)];
        if (corner->normal != DRAFT_ABSENT) {
            continue;
        }
        if (fan->normal == DRAFT_ABSENT) {
            vec3s normal = glms_vec3_norm(fan->sum) > 1e-6F
                               ? fan->sum
                               : splitter->smoother.polygon_normals[wedges[i].polygon];
            normal = vec3_is_zero(normal) ? vec3_of(0, 1, 0) : vec3_direction(vec3_widen(normal));
            fan->normal =
                is_own_free ? own : splitter->smoother.first_extra + (uint32_t)bench->made.count;
            if (is_own_free) {
                draft->normals.items[own] = normal;
            } else if (!ARRAY_PUSH(&bench->made, normal)) {
                return false;
            }
            is_own_free = false;
        }
        corner->normal = fan->normal;
    }
    return true;
}

static bool smooth_point(const Splitter *splitter, Bench *bench, const Wedge *wedges,
                         uint32_t count)
{
    if (!ARRAY_RESERVE(&bench->spokes, (size_t)count * 2) || !ARRAY_RESERVE(&bench->fans, count)) {
        return false;
    }
    Spoke *spoke = bench->spokes.items;
    for (uint32_t i = 0; i < count; i++) {
        bench->fans.items[i] = (Fan){.parent = i, .normal = DRAFT_ABSENT};
        for (int outward = 0; outward < 2; outward++) {
            const uint32_t far = neighbour_corner(splitter->smoother.draft, wedges[i], outward);
            *spoke++ = (Spoke){smoother_point(&splitter->smoother, far), i, outward};
        }
    }
    join_fans(splitter, bench, wedges, count);
    return assign_normals(splitter, bench, wedges, count);
}

static uint32_t first_wedge(const Splitter *splitter, size_t point)
{
    return point > 0 ? splitter->wedge_ends[point - 1] : 0;
}

static void smooth_points(void *context, Stretch stretch)
{
    Splitter *splitter = context;
    Bench bench = {0};
    for (size_t point = stretch.first; point < stretch.end; point++) {
        const uint32_t first = first_wedge(splitter, point);
        const uint32_t count = splitter->wedge_ends[point] - first;
        if (count > 0 && !smooth_point(splitter, &bench, splitter->wedges + first, count)) {
            splitter->is_out_of_memory = true;
            break;
        }
    }
    splitter->made[stretch.number] = bench.made;
    free(bench.spokes.items);
    free(bench.fans.items);
}

static void renumber_normals(void *context, Stretch stretch)
{
    const Splitter *splitter = context;
    for (size_t i = first_wedge(splitter, stretch.first); i < first_wedge(splitter, stretch.end);
         i++) {
        uint32_t *normal =
            &splitter->smoother.draft->corners.items[splitter->wedges[i].corner].normal;
        *normal +=
            *normal >= splitter->smoother.first_extra ? splitter->made_before[stretch.number] : 0;
    }
}

static bool split_positions(const Splitter *splitter)
{
    Draft *draft = splitter->smoother.draft;
    const size_t wedge_count = splitter->wedge_ends[draft->positions.count - 1];
    const size_t count = draft->normals.count;
    if (!ARRAY_RESERVE(&draft->positions, count)) {
        return false;
    }
    draft->positions.count = count;
    const size_t colored = draft->colors.count;
    const bool has_extras = draft->extras.count > 0;
    if ((colored > 0 && !draft_extend_colors(draft, count)) ||
        (has_extras && !draft_extend_extras(draft))) {
        return false;
    }
    for (size_t i = 0; i < wedge_count; i++) {
        Corner *corner = &draft->corners.items[splitter->wedges[i].corner];
        draft->positions.items[corner->normal] = draft->positions.items[corner->position];
        if (colored > 0) {
            draft->colors.items[corner->normal] = draft->colors.items[corner->position];
        }
        if (has_extras) {
            draft->extras.items[corner->normal] = draft->extras.items[corner->position];
        }
        corner->position = corner->normal;
    }
    return true;
}

static bool smooth_all_points(Splitter *splitter)
{
    Draft *draft = splitter->smoother.draft;
    const size_t stretches = thread_share_list(smooth_points, splitter, draft->positions.count);
    for (size_t i = 0; i < stretches; i++) {
        const NormalList *made = &splitter->made[i];
        splitter->made_before[i] = (uint32_t)draft->normals.count - splitter->smoother.first_extra;
        if (splitter->is_out_of_memory ||
            (made->count > 0 && !ARRAY_APPEND(&draft->normals, made->items, made->count))) {
            return false;
        }
    }
    thread_share_list(renumber_normals, splitter, draft->positions.count);
    return true;
}

bool fan_normals_assign(const Smoother *smoother, bool splits_positions)
{
    Splitter splitter = {
        .smoother = *smoother,
        .crease_cosine = cosf(glm_rad(CREASE_ANGLE_DEGREES)),
        .wedge_ends = array_allocate(smoother->draft->positions.count, sizeof(uint32_t)),
    };
    const bool is_assigned = splitter.wedge_ends && gather_wedges(&splitter) &&
                             smooth_all_points(&splitter) &&
                             (!splits_positions || split_positions(&splitter));
    free(splitter.wedge_ends);
    free(splitter.wedges);
    for (size_t i = 0; i < MOST_STRETCHES; i++) {
        free(splitter.made[i].items);
    }
    return is_assigned;
}
