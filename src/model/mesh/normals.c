/* Around each point, faces joined by smooth edges form a fan, and a fan shares one normal: the
 * mean of its faces' normals, weighted by their angles at the point. Most points of most models
 * have one gentle fan all round, which a sum shows; only the rough ones are taken apart. */
#include "model/mesh/normals.h"

#include "base/system/thread.h"
#include "model/mesh/weld.h"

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

typedef struct Tally {
    vec3s sum;
    uint32_t open_edges; /* 0 if each edge that leaves the point also arrives there */
} Tally;

typedef struct Smoother {
    Draft *draft;
    float crease_cosine;
    uint32_t *point_of_position; /* equal positions are one point; NULL if there are none */
    Tally *tallies;              /* by point */
    atomic_bool *is_rough;
    vec3s *polygon_normals;
    float *angles;        /* by corner */
    uint32_t *wedge_ends; /* by point */
    Wedge *wedges;

    /* After the file's normals comes one for each point, and then those of its other fans. Each
     * stretch of points numbers the latter as if they were the first. */
    uint32_t given_normals, first_extra;
    NormalList made[MOST_STRETCHES];
    uint32_t made_before[MOST_STRETCHES];
    atomic_bool is_out_of_memory;
} Smoother;

/* What one thread works in. */
typedef struct Bench {
    ARRAY(Spoke) spokes;
    ARRAY(Fan) fans;
    NormalList made;
} Bench;

static uint32_t point_of(const Smoother *smoother, uint32_t corner)
{
    const uint32_t position = smoother->draft->corners.items[corner].position;
    return smoother->point_of_position ? smoother->point_of_position[position] : position;
}

/* A counting sort: with `place` false it counts each rough point's wedges, and then it places them.
 */
static void sort_wedges(Smoother *smoother, bool place)
{
    const Draft *draft = smoother->draft;
    for (uint32_t p = 0; p < draft->elements.count; p++) {
        const Element *polygon = &draft->elements.items[p];
        for (uint32_t i = 0; polygon->primitive == PRIMITIVE_TRIANGLES && i < polygon->corner_count;
             i++) {
            const uint32_t corner = polygon->first_corner + i;
            const uint32_t point = point_of(smoother, corner);
            if (!atomic_load_explicit(&smoother->is_rough[point], memory_order_relaxed)) {
                continue;
            }
            const uint32_t slot = smoother->wedge_ends[point]++;
            if (place) {
                smoother->wedges[slot] = (Wedge){p, corner};
            }
        }
    }
}

static bool gather_wedges(Smoother *smoother)
{
    sort_wedges(smoother, false);
    uint32_t start = 0;
    for (size_t point = 0; point < smoother->draft->positions.count; point++) {
        const uint32_t count = smoother->wedge_ends[point];
        smoother->wedge_ends[point] = start;
        start += count;
    }
    smoother->wedges = array_allocate(start, sizeof(Wedge));
    if (smoother->wedges && start > 0) {
        sort_wedges(smoother, true);
    }
    return smoother->wedges != NULL;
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

static bool edge_is_smooth(const Smoother *smoother, Wedge a, Wedge b)
{
    static const float BACK_TO_BACK = -0.999F;
    const Draft *draft = smoother->draft;
    const uint32_t group = draft->elements.items[a.polygon].smoothing;
    if (group == SMOOTH_NEVER || group != draft->elements.items[b.polygon].smoothing) {
        return false;
    }
    /* Within a group, an exporter marks a sharp edge by giving each side its own vertices. */
    const bool grouped =
        group != SMOOTH_BELOW_CREASE_ANGLE &&
        draft->corners.items[a.corner].position == draft->corners.items[b.corner].position;
    const float cosine =
        glms_vec3_dot(smoother->polygon_normals[a.polygon], smoother->polygon_normals[b.polygon]);
    return cosine > (grouped ? BACK_TO_BACK : smoother->crease_cosine);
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

static void join_across(const Smoother *smoother, Fan *fans, const Wedge *wedges, Spoke a, Spoke b)
{
    if (a.far_point == b.far_point && a.outward != b.outward &&
        edge_is_smooth(smoother, wedges[a.wedge], wedges[b.wedge])) {
        fans[fan_root(fans, a.wedge)].parent = fan_root(fans, b.wedge);
    }
}

/* The spokes come in pairs, inward and outward. */
static void join_fans(const Smoother *smoother, Bench *bench, const Wedge *wedges,
                      size_t wedge_count)
{
    Spoke *spokes = bench->spokes.items;
    const size_t count = wedge_count * 2;
    if (count > SHORT_LIST) {
        qsort(spokes, count, sizeof *spokes, compare_spokes);
        for (size_t i = 0; i < count; i++) {
            for (size_t j = i + 1; j < count && j <= i + MOST_FACES_COMPARED; j++) {
                join_across(smoother, bench->fans.items, wedges, spokes[i], spokes[j]);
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
            join_across(smoother, bench->fans.items, wedges, spokes[inward], spokes[matches[i]]);
        }
    }
}

static bool assign_normals(const Smoother *smoother, Bench *bench, const Wedge *wedges,
                           uint32_t count)
{
    Draft *draft = smoother->draft;
    Fan *fans = bench->fans.items;
    const uint32_t own = smoother->given_normals + point_of(smoother, wedges[0].corner);
    bool is_own_free = true;
    for (uint32_t i = 0; i < count; i++) {
        Fan *fan = &fans[fan_root(fans, i)];
        fan->sum = glms_vec3_muladds(smoother->polygon_normals[wedges[i].polygon],
                                     smoother->angles[wedges[i].corner], fan->sum);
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
                               : smoother->polygon_normals[wedges[i].polygon];
            normal = vec3_is_zero(normal) ? vec3_of(0, 1, 0) : vec3_direction(vec3_widen(normal));
            fan->normal = is_own_free ? own : smoother->first_extra + (uint32_t)bench->made.count;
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

static bool smooth_point(const Smoother *smoother, Bench *bench, const Wedge *wedges,
                         uint32_t count)
{
    if (!ARRAY_RESERVE(&bench->spokes, (size_t)count * 2) || !ARRAY_RESERVE(&bench->fans, count)) {
        return false;
    }
    Spoke *spoke = bench->spokes.items;
    for (uint32_t i = 0; i < count; i++) {
        bench->fans.items[i] = (Fan){.parent = i, .normal = DRAFT_ABSENT};
        for (int outward = 0; outward < 2; outward++) {
            const uint32_t far = neighbour_corner(smoother->draft, wedges[i], outward);
            *spoke++ = (Spoke){point_of(smoother, far), i, outward};
        }
    }
    join_fans(smoother, bench, wedges, count);
    return assign_normals(smoother, bench, wedges, count);
}

/* STL repeats each position for every face at it. With one of each, those faces share a vertex. */
static void merge_repeats(const Smoother *smoother)
{
    Draft *draft = smoother->draft;
    if (draft->colors.count > 0 || draft->positions.count != draft->corners.count) {
        return;
    }
    for (size_t e = 0; e < draft->elements.count; e++) {
        const Element *element = &draft->elements.items[e];
        for (uint32_t i = element->first_corner; i < element->first_corner + element->corner_count;
             i++) {
            draft->corners.items[i].position = point_of(smoother, i);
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

static uint32_t scattered(uint32_t point)
{
    point *= 0x9E3779B1U;
    return (point ^ point >> 15) * 0x85EBCA6BU;
}

static void tally_polygons(const Smoother *smoother)
{
    const Draft *draft = smoother->draft;
    for (size_t e = 0; e < draft->elements.count; e++) {
        const Element *polygon = &draft->elements.items[e];
        const uint32_t end = polygon->first_corner + polygon->corner_count;
        uint32_t last = point_of(smoother, end - 1);
        for (uint32_t corner = polygon->first_corner;
             polygon->primitive == PRIMITIVE_TRIANGLES && corner < end; corner++) {
            const uint32_t point = point_of(smoother, corner);
            Tally *tally = &smoother->tallies[point];
            tally->sum = glms_vec3_muladds(smoother->polygon_normals[e], smoother->angles[corner],
                                           tally->sum);
            tally->open_edges -= scattered(last);
            smoother->tallies[last].open_edges += scattered(point);
            last = point;
        }
    }
}

static void take_means(void *context, Stretch stretch)
{
    const Smoother *smoother = context;
    for (size_t point = stretch.first; point < stretch.end; point++) {
        const Tally *tally = &smoother->tallies[point];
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
            const uint32_t point = point_of(smoother, polygon->first_corner + i);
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
            const uint32_t point = point_of(smoother, polygon->first_corner + i);
            if (corner->normal == DRAFT_ABSENT &&
                !atomic_load_explicit(&smoother->is_rough[point], memory_order_relaxed)) {
                corner->normal = smoother->given_normals + point;
            }
        }
    }
}

static uint32_t first_wedge(const Smoother *smoother, size_t point)
{
    return point > 0 ? smoother->wedge_ends[point - 1] : 0;
}

static void smooth_points(void *context, Stretch stretch)
{
    Smoother *smoother = context;
    Bench bench = {0};
    for (size_t point = stretch.first; point < stretch.end; point++) {
        const uint32_t first = first_wedge(smoother, point);
        const uint32_t count = smoother->wedge_ends[point] - first;
        if (count > 0 && !smooth_point(smoother, &bench, smoother->wedges + first, count)) {
            smoother->is_out_of_memory = true;
            break;
        }
    }
    smoother->made[stretch.number] = bench.made;
    free(bench.spokes.items);
    free(bench.fans.items);
}

static void renumber_normals(void *context, Stretch stretch)
{
    const Smoother *smoother = context;
    for (size_t i = first_wedge(smoother, stretch.first); i < first_wedge(smoother, stretch.end);
         i++) {
        uint32_t *normal = &smoother->draft->corners.items[smoother->wedges[i].corner].normal;
        *normal += *normal >= smoother->first_extra ? smoother->made_before[stretch.number] : 0;
    }
}

static bool smooth_all(Smoother *smoother)
{
    Draft *draft = smoother->draft;
    thread_share_list(measure_polygons, smoother, draft->elements.count);
    tally_polygons(smoother);
    thread_share_list(take_means, smoother, draft->positions.count);
    thread_share_list(find_rough_points, smoother, draft->elements.count);
    thread_share_list(assign_means, smoother, draft->elements.count);
    if (!gather_wedges(smoother)) {
        return false;
    }
    const size_t stretches = thread_share_list(smooth_points, smoother, draft->positions.count);
    for (size_t i = 0; i < stretches; i++) {
        const NormalList *made = &smoother->made[i];
        smoother->made_before[i] = (uint32_t)draft->normals.count - smoother->first_extra;
        if (smoother->is_out_of_memory ||
            (made->count > 0 && !ARRAY_APPEND(&draft->normals, made->items, made->count))) {
            return false;
        }
    }
    thread_share_list(renumber_normals, smoother, draft->positions.count);
    return true;
}

/* Gives each extra normal a position of the same number, so that the draft is indexed once. */
static bool split_positions(const Smoother *smoother)
{
    Draft *draft = smoother->draft;
    const size_t wedge_count = smoother->wedge_ends[draft->positions.count - 1];
    const size_t count = draft->normals.count;
    if (!ARRAY_RESERVE(&draft->positions, count)) {
        return false;
    }
    draft->positions.count = count;
    const size_t colored = draft->colors.count;
    if (colored > 0 && !draft_extend_colors(draft, count)) {
        return false;
    }
    for (size_t i = 0; i < wedge_count; i++) {
        Corner *corner = &draft->corners.items[smoother->wedges[i].corner];
        draft->positions.items[corner->normal] = draft->positions.items[corner->position];
        if (colored > 0) {
            draft->colors.items[corner->normal] = draft->colors.items[corner->position];
        }
        corner->position = corner->normal;
    }
    return true;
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
        .crease_cosine = cosf(glm_rad(CREASE_ANGLE_DEGREES)),
        .tallies = array_allocate(points, sizeof(Tally)),
        .is_rough = array_allocate(points, sizeof(atomic_bool)),
        .polygon_normals = array_allocate(draft->elements.count, sizeof(vec3s)),
        .angles = array_allocate(draft->corners.count, sizeof(float)),
        .wedge_ends = array_allocate(points, sizeof(uint32_t)),
    };
    bool filled = smoother.tallies && smoother.is_rough && smoother.polygon_normals &&
                  smoother.angles && smoother.wedge_ends && find_points(&smoother) &&
                  ARRAY_RESERVE(&draft->normals, smoother.first_extra);
    if (filled) {
        draft->normals.count = smoother.first_extra;
        survey->is_indexed_once = survey->is_uniform && smoother.given_normals == 0 &&
                                  draft->texcoords.count == 0 && !smoother.point_of_position;
        filled = smooth_all(&smoother) && (!survey->is_indexed_once || split_positions(&smoother));
    }
    if (filled && smoother.point_of_position) {
        merge_repeats(&smoother);
    }
    free(smoother.tallies);
    free(smoother.is_rough);
    free(smoother.point_of_position);
    free(smoother.polygon_normals);
    free(smoother.angles);
    free(smoother.wedge_ends);
    free(smoother.wedges);
    for (size_t i = 0; i < MOST_STRETCHES; i++) {
        free(smoother.made[i].items);
    }
    return filled || draft_out_of_memory(draft);
}
