#include "render/glass/glass_layers.h"

#include "render/glass/box_pairs.h"
#include "render/glass/glass_knife.h"
#include "render/glass/outline.h"

#include <stdlib.h>

/* What an exact comparison of two outlines costs, where looking at two boxes costs 1. */
enum { COMPARISON_COST = 8, MOST_ROUNDS = 64 };

typedef enum Visit { UNVISITED, ON_PATH, LAYERED } Visit;

typedef struct Node {
    Outline outline;
    uint32_t triangle;
    uint32_t behind; /* the first of the links to those behind it, as index + 1; 0 ends the chain */
    uint32_t layer;
    Visit visit;
} Node;

typedef struct Link {
    uint32_t node, next;
} Link;

typedef struct Graph {
    GlassMesh *glass;
    long *budget;
    ARRAY(Node) nodes;
    ARRAY(Box) boxes;
    ARRAY(Link) links;
    ARRAY(uint32_t) path;
} Graph;

static bool add_nodes(Graph *graph, const Pose *pose, mat4s clip_from_world)
{
    const GlassMesh *glass = graph->glass;
    graph->nodes.count = graph->boxes.count = graph->links.count = 0;
    for (uint32_t i = 0; i < glass->triangles.count; i++) {
        const GlassTriangle *triangle = &glass->triangles.items[i];
        const vec3s corners[] = {glass_corner(glass, i, 0), glass_corner(glass, i, 1),
                                 glass_corner(glass, i, 2)};
        Node node = {.triangle = i};
        if (triangle->halves || !outline_project(corners, clip_from_world, &node.outline) ||
            (node.outline.shows_back &&
             pose->surfaces.items[triangle->surface].part->is_one_sided)) {
            continue;
        }
        const Box box = outline_bounds(&node.outline);
        if (!box_is_empty(box) &&
            !(ARRAY_PUSH(&graph->nodes, node) && ARRAY_PUSH(&graph->boxes, box))) {
            return false;
        }
    }
    return true;
}

static bool are_coplanar(const GlassMesh *glass, uint32_t a, uint32_t b)
{
    return precise_largest(glass_distances(glass, a, glass_plane(glass, b))) == 0 ||
           precise_largest(glass_distances(glass, b, glass_plane(glass, a))) == 0;
}

/* Panes in one plane are drawn in the scene's order. */
static bool is_behind(const GlassMesh *glass, const Node *a, const Node *b)
{
    static const double SURELY_APART = 1e-2;
    const double difference = outlines_depth_difference(&a->outline, &b->outline);
    if (fabs(difference) > SURELY_APART || !are_coplanar(glass, a->triangle, b->triangle)) {
        return difference > 0;
    }
    const uint32_t surface_a = glass->triangles.items[a->triangle].surface;
    const uint32_t surface_b = glass->triangles.items[b->triangle].surface;
    return surface_a != surface_b ? surface_a < surface_b : a->triangle < b->triangle;
}

static bool link_pair(void *context, uint32_t a, uint32_t b)
{
    Graph *graph = context;
    Node *nodes = graph->nodes.items;
    *graph->budget -= COMPARISON_COST;
    if (!outlines_overlap(&nodes[a].outline, &nodes[b].outline)) {
        return true;
    }
    const bool a_is_behind = is_behind(graph->glass, &nodes[a], &nodes[b]);
    Node *front = &nodes[a_is_behind ? b : a];
    if (!ARRAY_PUSH(&graph->links, (Link){a_is_behind ? a : b, front->behind})) {
        return false;
    }
    front->behind = (uint32_t)graph->links.count;
    return true;
}

/* The circle is the path from `start` on. Nothing leads from in front of a plane to behind it, so
 * once no member is on both sides of one member's plane, the circle is broken. */
static bool cut_circle(Graph *graph, uint32_t start, Knife *knife)
{
    const GlassMesh *glass = graph->glass;
    const Node *nodes = graph->nodes.items;
    uint32_t blade = nodes[start].triangle;
    size_t first = graph->path.count;
    do {
        const uint32_t member = nodes[graph->path.items[--first]].triangle;
        if (glass->triangles.items[member].halves) {
            return true; /* cut for another circle; the next round will tell if that was enough */
        }
        const bool is_larger = precise_length(glass_area_vector(glass, member)) >
                               precise_length(glass_area_vector(glass, blade));
        blade = is_larger ? member : blade;
    } while (graph->path.items[first] != start);

    *graph->budget -= (long)(graph->path.count - first) * COMPARISON_COST;
    bool going = *graph->budget >= 0;
    for (size_t i = first; going && i < graph->path.count; i++) {
        going = knife_cut(knife, nodes[graph->path.items[i]].triangle, blade, false);
    }
    return going;
}

/* Depth first from one triangle, through all that is behind it. */
static bool assign_layers(Graph *graph, uint32_t root, Knife *knife)
{
    Node *nodes = graph->nodes.items;
    graph->path.items[0] = root;
    graph->path.count = 1;
    while (graph->path.count > 0) {
        Node *node = &nodes[graph->path.items[graph->path.count - 1]];
        node->visit = node->behind ? ON_PATH : LAYERED;
        if (!node->behind) {
            graph->path.count--;
            continue;
        }
        const Link link = graph->links.items[node->behind - 1];
        const Node *behind = &nodes[link.node];
        if (behind->visit == UNVISITED) {
            graph->path.items[graph->path.count++] = link.node;
            continue;
        }
        if (behind->visit == ON_PATH && !cut_circle(graph, link.node, knife)) {
            return false;
        }
        if (behind->visit == LAYERED && behind->layer >= node->layer) {
            node->layer = behind->layer + 1;
        }
        node->behind = link.next;
    }
    return true;
}

static bool layer_once(Graph *graph, const Pose *pose, mat4s clip_from_world, size_t most_triangles)
{
    if (!add_nodes(graph, pose, clip_from_world) ||
        !ARRAY_RESERVE(&graph->path, graph->nodes.count) ||
        !box_pairs_visit(graph->boxes.items, graph->boxes.count, link_pair, graph, graph->budget)) {
        return false;
    }
    Knife knife = {.glass = graph->glass, .most_triangles = most_triangles};
    bool going = true;
    for (uint32_t i = 0; going && i < graph->nodes.count; i++) {
        going = graph->nodes.items[i].visit == LAYERED || assign_layers(graph, i, &knife);
    }
    return knife_finish(&knife) && going;
}

static int compare_layered(const void *left, const void *right)
{
    const Layered *a = left;
    const Layered *b = right;
    if (a->layer != b->layer) {
        return a->layer < b->layer ? -1 : 1;
    }
    return (a->surface > b->surface) - (a->surface < b->surface);
}

bool glass_layers_find(GlassMesh *glass, const Pose *pose, mat4s clip_from_world,
                       size_t most_triangles, long *budget, LayeredList *list)
{
    Graph graph = {.glass = glass};
    graph.budget = budget;
    bool going = true;
    bool settled = false;
    for (int round = 0; going && !settled && round < MOST_ROUNDS; round++) {
        const size_t before = glass->triangles.count;
        going = layer_once(&graph, pose, clip_from_world, most_triangles);
        settled = glass->triangles.count == before;
    }
    going = going && settled;
    list->count = 0;
    for (size_t i = 0; going && i < graph.nodes.count; i++) {
        const Node *node = &graph.nodes.items[i];
        going =
            ARRAY_PUSH(list, (Layered){node->layer, glass->triangles.items[node->triangle].surface,
                                       node->triangle});
    }
    if (list->count > 1) {
        qsort(list->items, list->count, sizeof *list->items, compare_layered);
    }
    free(graph.nodes.items);
    free(graph.boxes.items);
    free(graph.links.items);
    free(graph.path.items);
    return going;
}
