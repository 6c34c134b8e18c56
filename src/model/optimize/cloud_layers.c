/* Points are sorted by the cell of a grid that they lie in. Within it they are dealt at random into
 * layers, each as large as all before it, so that the first few are an even sample of the cell. */
#include "model/optimize/cloud_layers.h"

#include "base/system/thread.h"

#include <stdlib.h>

enum {
    LAYERS = 10,
    POINTS_A_SQUARE_OF_CELLS = 40000,
    MOST_CELLS_A_SIDE = 48,
    MOST_POINTS = 24576,
    FEWEST_POINTS = 64
};

typedef struct Dealer {
    const Mesh *mesh;
    const MeshPart *part;
    Clusters *clusters;
    size_t side;
    uint32_t *keys; /* by point */
    uint32_t *ends; /* by key */
} Dealer;

/* Half of all numbers get the last layer, a quarter the one before, and so on. */
static uint32_t layer_of(size_t number)
{
    uint64_t bits = (number + 1) * UINT64_C(0x9E3779B97F4A7C15);
    bits = (bits ^ bits >> 31) * UINT64_C(0xBF58476D1CE4E5B9) >> 40;
    uint32_t layer = LAYERS - 1;
    for (; layer > 0 && bits % 2 == 0; bits /= 2) {
        layer--;
    }
    return layer;
}

static void find_keys(void *context, Stretch stretch)
{
    const Dealer *dealer = context;
    const Box bounds = box_intersection(dealer->part->bounds, dealer->mesh->bulk);
    const float last = (float)(dealer->side - 1);
    const float scale = (float)dealer->side / (fabsf(glms_vec3_max(box_size(bounds))) + FLT_MIN);
    for (size_t i = stretch.first; i < stretch.end; i++) {
        const vec3s position = mesh_corner(dealer->mesh, dealer->part->first_index + i)->position;
        size_t cell = 0;
        for (int axis = 0; axis < 3; axis++) {
            cell = cell * dealer->side +
                   (size_t)glm_clamp((position.raw[axis] - bounds.low.raw[axis]) * scale, 0, last);
        }
        dealer->keys[i] = (uint32_t)cell * LAYERS + layer_of(i);
    }
}

static void sort(const Dealer *dealer, size_t key_count)
{
    const size_t count = dealer->part->index_count;
    for (size_t i = 0; i < count; i++) {
        dealer->ends[dealer->keys[i]]++;
    }
    for (uint32_t key = 0, start = 0; key < key_count; key++) {
        const uint32_t length = dealer->ends[key];
        dealer->ends[key] = start;
        start += length;
    }
    const uint32_t *from = dealer->mesh->indices.items + dealer->part->first_index;
    for (size_t i = 0; i < count; i++) {
        dealer->clusters->indices[dealer->ends[dealer->keys[i]]++] = from[i];
    }
}

/* Of the surface that a cell's points stand for, as if it lay across their box. */
static float area_within(Box box)
{
    const vec3s size = box_size(box);
    const float longest = glms_vec3_max(size);
    const float middle = size.x + size.y + size.z - longest - glms_vec3_min(size);
    return longest * fmaxf(middle, longest / 8);
}

static bool add_cell(const Dealer *dealer, uint32_t start, const uint32_t ends[LAYERS])
{
    enum { POINTS_MEASURED = 512 };
    Clusters *clusters = dealer->clusters;
    const float area =
        area_within(mesh_bounds_of(dealer->mesh, clusters->indices + start,
                                   size_min(ends[LAYERS - 1] - start, POINTS_MEASURED)));
    bool going = true;
    for (uint32_t layer = 0, at = start; going && layer < LAYERS; layer++) {
        const bool joins_next = ends[layer] - at < FEWEST_POINTS && layer + 1 < LAYERS;
        const float spacing = at > start ? sqrtf(area / (float)(at - start)) : INFINITY;
        while (going && !joins_next && at < ends[layer]) {
            const uint32_t count = (uint32_t)size_min(ends[layer] - at, MOST_POINTS);
            going = ARRAY_PUSH(
                &clusters->list,
                (Cluster){.first_index = at, .index_count = count, .spacing_without = spacing});
            at += count;
        }
    }
    return going;
}

static void measure_cluster(void *context, size_t number)
{
    const Dealer *dealer = context;
    Cluster *cluster = &dealer->clusters->list.items[number];
    cluster->bounds = mesh_bounds_of(dealer->mesh, dealer->clusters->indices + cluster->first_index,
                                     cluster->index_count);
}

Clusters *cloud_layers_create(const Mesh *mesh, const MeshPart *part)
{
    const size_t side = size_min(
        1 + (size_t)sqrt((double)part->index_count / POINTS_A_SQUARE_OF_CELLS), MOST_CELLS_A_SIDE);
    const size_t key_count = side * side * side * LAYERS;
    Dealer dealer = {.mesh = mesh,
                     .part = part,
                     .clusters = calloc(1, sizeof(Clusters)),
                     .side = side,
                     .keys = array_allocate(part->index_count, sizeof(uint32_t)),
                     .ends = array_allocate(key_count, sizeof(uint32_t))};
    bool going = dealer.clusters && dealer.keys && dealer.ends;
    if (going) {
        dealer.clusters->indices = array_allocate(part->index_count, sizeof(uint32_t));
        going = dealer.clusters->indices != NULL;
    }
    if (going) {
        thread_share_list(find_keys, &dealer, part->index_count);
        sort(&dealer, key_count);
    }
    for (size_t key = 0; going && key < key_count; key += LAYERS) {
        going = add_cell(&dealer, key > 0 ? dealer.ends[key - 1] : 0, dealer.ends + key);
    }
    free(dealer.keys);
    free(dealer.ends);
    if (!going) {
        clusters_release(dealer.clusters);
        return NULL;
    }
    thread_share(measure_cluster, &dealer, dealer.clusters->list.count);
    return dealer.clusters;
}
