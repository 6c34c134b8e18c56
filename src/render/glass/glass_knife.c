#include "render/glass/glass_knife.h"

#include "render/glass/box_pairs.h"

#include <stdlib.h>
#include <string.h>

/* By place and not by index, since vertices are doubled wherever a normal or a material changes. */
typedef struct EdgeKey {
    vec3s ends[2];
} EdgeKey;

typedef struct Crossings {
    Knife knife;
    size_t first_new;
} Crossings;

static EdgeKey edge_key(const GlassMesh *glass, uint32_t triangle, size_t edge)
{
    const vec3s a = glms_vec3_adds(glass_corner(glass, triangle, edge), 0); /* makes -0 into 0 */
    const vec3s b = glms_vec3_adds(glass_corner(glass, triangle, (edge + 1) % 3), 0);
    const bool in_order = a.x != b.x ? a.x < b.x : a.y != b.y ? a.y < b.y : a.z < b.z;
    return in_order ? (EdgeKey){{a, b}} : (EdgeKey){{b, a}};
}

static Span bytes_of(const EdgeKey *key)
{
    return (Span){(const char *)key, (const char *)(key + 1)};
}

static bool halve(Knife *knife, uint32_t index, size_t edge, vec3s point)
{
    GlassMesh *glass = knife->glass;
    const GlassTriangle whole = glass->triangles.items[index];
    const uint32_t from = whole.corners[edge];
    const uint32_t to = whole.corners[(edge + 1) % 3];
    const Vertex ends[] = {glass->vertices.items[from], glass->vertices.items[to]};
    const float share = glms_vec3_distance(ends[0].position, point) /
                        glms_vec3_distance(ends[0].position, ends[1].position);
    Vertex vertex = vertex_blend(ends, (const float[]){1 - share, share}, 2);
    vertex.position = point;

    GlassTriangle halves[] = {whole, whole};
    halves[0].corners[(edge + 1) % 3] = halves[1].corners[edge] = (uint32_t)glass->vertices.count;
    const size_t first = glass->triangles.count;
    if (first + 2 > knife->most_triangles || !ARRAY_RESERVE(&glass->triangles, first + 2) ||
        !ARRAY_RESERVE(&glass->vertices, glass->vertices.count + 1) ||
        (glass->has_tangents &&
         !ARRAY_PUSH(&glass->tangents, glms_vec4_lerp(glass->tangents.items[from],
                                                      glass->tangents.items[to], share)))) {
        return false;
    }
    glass->vertices.items[glass->vertices.count++] = vertex;
    memcpy(glass->triangles.items + first, halves, sizeof halves);
    glass->triangles.count += 2;
    glass->triangles.items[index].halves = (uint32_t)first;
    return true;
}

/* Halves a whole triangle if one of its edges has been cut from the other side. */
static bool follow_neighbours(Knife *knife, uint32_t triangle)
{
    for (size_t edge = 0; edge < 3 && !knife->glass->triangles.items[triangle].halves; edge++) {
        const EdgeKey key = edge_key(knife->glass, triangle, edge);
        size_t point = 0;
        if (name_table_find(&knife->point_of_edge, bytes_of(&key), &point)) {
            return halve(knife, triangle, edge, knife->points.items[point]);
        }
    }
    return true;
}

/* An edge with an end on each side of the plane, or 3. */
static size_t crossing_edge(Precise3 distances)
{
    size_t edge = 0;
    while (edge < 3 && distances.raw[edge] * distances.raw[(edge + 1) % 3] >= 0) {
        edge++;
    }
    return edge;
}

static Precise3 point_on_plane(const GlassMesh *glass, uint32_t triangle, Precise3 distances,
                               size_t edge)
{
    const size_t next = (edge + 1) % 3;
    return precise_lerp(vec3_widen(glass_corner(glass, triangle, edge)),
                        vec3_widen(glass_corner(glass, triangle, next)),
                        distances.raw[edge] / (distances.raw[edge] - distances.raw[next]));
}

/* Where, along the line in which the two planes meet, the triangle begins and ends. */
static void span_along(const GlassMesh *glass, uint32_t triangle, Precise3 distances, Precise3 line,
                       double span[2])
{
    span[0] = INFINITY;
    span[1] = -INFINITY;
    for (size_t edge = 0; edge < 3; edge++) {
        const double here = distances.raw[edge];
        const double next = distances.raw[(edge + 1) % 3];
        if (here * next <= 0 && here != next) {
            const double along =
                precise_dot(line, point_on_plane(glass, triangle, distances, edge));
            span[0] = fmin(span[0], along);
            span[1] = fmax(span[1], along);
        }
    }
}

static bool passes_through(const GlassMesh *glass, uint32_t triangle, uint32_t blade,
                           Plane blade_plane)
{
    const Plane plane = glass_plane(glass, triangle);
    const Precise3 blade_distances = glass_distances(glass, blade, plane);
    if (crossing_edge(blade_distances) == 3) {
        return false;
    }
    const Precise3 line = precise_cross(plane.normal, blade_plane.normal);
    double spans[2][2];
    span_along(glass, triangle, glass_distances(glass, triangle, blade_plane), line, spans[0]);
    span_along(glass, blade, blade_distances, line, spans[1]);
    return fmin(spans[0][1], spans[1][1]) - fmax(spans[0][0], spans[1][0]) >
           glass->tolerance * precise_length(line);
}

/* NOLINTNEXTLINE(misc-no-recursion): as deep as one triangle has been halved. */
bool knife_cut(Knife *knife, uint32_t triangle, uint32_t blade, bool only_crossing)
{
    const GlassMesh *glass = knife->glass;
    const Plane plane = glass_plane(glass, blade);
    const Precise3 distances = glass_distances(glass, triangle, plane);
    const size_t edge = crossing_edge(distances);
    if (edge == 3 || (only_crossing && !passes_through(glass, triangle, blade, plane))) {
        return true;
    }
    if (!follow_neighbours(knife, triangle)) {
        return false;
    }
    if (!glass->triangles.items[triangle].halves) {
        const EdgeKey key = edge_key(glass, triangle, edge);
        const vec3s point = vec3_narrow(point_on_plane(glass, triangle, distances, edge));
        if (!ARRAY_PUSH(&knife->points, point) ||
            !name_table_add(&knife->point_of_edge, bytes_of(&key), knife->points.count - 1) ||
            !halve(knife, triangle, edge, point)) {
            return false;
        }
    }
    const uint32_t halves = glass->triangles.items[triangle].halves;
    return knife_cut(knife, halves, blade, only_crossing) &&
           knife_cut(knife, halves + 1, blade, only_crossing);
}

bool knife_finish(Knife *knife)
{
    /* The halves join the end of the list, so they get their turn too. */
    bool complete = true;
    for (uint32_t i = 0; complete && knife->points.count > 0 && i < knife->glass->triangles.count;
         i++) {
        complete = follow_neighbours(knife, i);
    }
    name_table_release(&knife->point_of_edge);
    free(knife->points.items);
    return complete;
}

/* Cutting either is enough. The smaller, because a pane would be shredded by a ball through it. */
static bool cut_pair(void *context, uint32_t a, uint32_t b)
{
    Crossings *crossings = context;
    const GlassMesh *glass = crossings->knife.glass;
    if (a < crossings->first_new && b < crossings->first_new) {
        return true;
    }
    const bool a_is_smaller =
        precise_length(glass_area_vector(glass, a)) < precise_length(glass_area_vector(glass, b));
    return knife_cut(&crossings->knife, a_is_smaller ? a : b, a_is_smaller ? b : a, true);
}

bool glass_cut_crossings(GlassMesh *glass, size_t first_new, size_t most_triangles, long *budget)
{
    const size_t count = glass->triangles.count;
    Box *boxes = array_allocate(count, sizeof *boxes);
    if (!boxes) {
        return false;
    }
    /* Old triangles take part only if they are among the new ones. */
    Box around_new = box_empty();
    for (size_t i = count; i-- > 0;) {
        Box box = box_empty();
        for (size_t c = 0; c < 3 && !glass->triangles.items[i].halves; c++) {
            box = box_with_point(box, glass_corner(glass, i, c));
        }
        around_new = i >= first_new ? box_union(around_new, box) : around_new;
        boxes[i] = box_meets(box, around_new) ? box : box_empty();
    }
    Crossings crossings = {{.glass = glass, .most_triangles = most_triangles}, first_new};
    const bool visited = box_pairs_visit(boxes, count, cut_pair, &crossings, budget);
    free(boxes);
    return knife_finish(&crossings.knife) && visited;
}
