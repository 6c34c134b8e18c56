/* Triangles are sorted by the cell of a grid that they lie in, and within it by the patch of the
 * sphere that their normals point to. The sorted list is then cut where those change. */
#include "model/optimize/cluster_build.h"

#include "base/system/thread.h"
#include "model/optimize/solid.h"
#include "model/optimize/strip.h"

#include <stdlib.h>

/* The patches are the squares on a cube's faces. Finer ones cull more, but each list costs a call.
 */
enum { PATCHES_A_SIDE = 5, PATCHES = 6 * PATCHES_A_SIDE * PATCHES_A_SIDE };
enum { TRIANGLES_A_SQUARE_OF_CELLS = 30000, FEWEST_TRIANGLES = 96, CLUSTERS_A_SHARE = 16 };

typedef struct Sorter {
    const Mesh *mesh;
    const MeshPart *part;
    Clusters *clusters;
    Freedom freedom;
    int cells_a_side;
    uint32_t *keys;  /* by triangle; all 0 if the order must stay */
    uint32_t *marks; /* by key: how many triangles have it, and later where the next one goes */
} Sorter;

/* `share` is from 0 to 1, give or take rounding. */
static int step_of(float share, int steps)
{
    return (int)glm_min(glm_max(share * (float)steps, 0), (float)(steps - 1));
}

/* Rows run back and forth, so that patches with neighbouring numbers are mostly neighbours. */
static int patch_of(vec3s normal)
{
    const vec3s size = glms_vec3_abs(normal);
    const int axis = size.x >= size.y && size.x >= size.z ? 0 : size.y >= size.z ? 1 : 2;
    const float scale = 0.5F / (size.raw[axis] + FLT_MIN);
    const int row = step_of(normal.raw[(axis + 1) % 3] * scale + 0.5F, PATCHES_A_SIDE);
    const int column = step_of(normal.raw[(axis + 2) % 3] * scale + 0.5F, PATCHES_A_SIDE);
    return ((2 * axis + (normal.raw[axis] < 0)) * PATCHES_A_SIDE + row) * PATCHES_A_SIDE +
           (row % 2 ? PATCHES_A_SIDE - 1 - column : column);
}

/* By its vertices' normals, which unlike a rough scan's faces keep neighbours together. */
static void find_keys(void *context, Stretch stretch)
{
    const Sorter *sorter = context;
    const Box bounds = sorter->part->bounds;
    const int side = sorter->cells_a_side;
    const float scale = 1 / (glms_vec3_max(box_size(bounds)) + FLT_MIN);
    for (size_t t = stretch.first; t < stretch.end; t++) {
        const size_t first = sorter->part->first_index + 3 * t;
        const Vertex *a = mesh_corner(sorter->mesh, first);
        const vec3s place = glms_vec3_scale(glms_vec3_sub(a->position, bounds.low), scale);
        const int cell = (step_of(place.x, side) * side + step_of(place.y, side)) * side +
                         step_of(place.z, side);
        sorter->keys[t] = (uint32_t)(cell * PATCHES + patch_of(a->normal));
    }
}

static bool add_cluster(Clusters *clusters, size_t first, size_t end)
{
    return first == end ||
           ARRAY_PUSH(&clusters->list, (Cluster){.first_index = (uint32_t)(3 * first),
                                                 .index_count = (uint32_t)(3 * (end - first))});
}

/* Turns each key's count into its start, joining the smallest groups and cutting the largest. */
static bool lay_out(const Sorter *sorter, size_t key_count)
{
    size_t start = 0;
    size_t end = 0;
    bool going = true;
    for (size_t key = 0; going && key < key_count; key++) {
        const size_t count = sorter->marks[key];
        if (end - start >= FEWEST_TRIANGLES || count >= FEWEST_TRIANGLES || key % PATCHES == 0) {
            going = add_cluster(sorter->clusters, start, end);
            start = end;
        }
        sorter->marks[key] = (uint32_t)end;
        for (end += count; going && end - start > STRIP_MOST_TRIANGLES;
             start += STRIP_MOST_TRIANGLES) {
            going = add_cluster(sorter->clusters, start, start + STRIP_MOST_TRIANGLES);
        }
    }
    return going && add_cluster(sorter->clusters, start, end);
}

static void finish_cluster(const Sorter *sorter, Cluster *cluster)
{
    const Vertex *vertices = sorter->mesh->vertices.items;
    uint32_t *indices = sorter->clusters->indices + cluster->first_index;
    vec3s directions[3 * STRIP_MOST_TRIANGLES];
    const size_t triangles = cluster->index_count / 3;
    for (size_t t = 0; t < triangles; t++) {
        const vec3s apex = vertices[indices[3 * t]].position;
        directions[t] = vec3_direction(
            precise_cross(vec3_widen(glms_vec3_sub(vertices[indices[3 * t + 1]].position, apex)),
                          vec3_widen(glms_vec3_sub(vertices[indices[3 * t + 2]].position, apex))));
    }
    cluster->faces = cone_around(directions, triangles);

    const size_t length = sorter->freedom == FREE_TO_STRIP ? strip_make(indices, triangles) : 0;
    cluster->is_strip = length > 0;
    cluster->index_count = length > 0 ? (uint32_t)length : cluster->index_count;

    cluster->bounds = mesh_bounds_of(sorter->mesh, indices, cluster->index_count);
    for (size_t i = 0; i < cluster->index_count; i++) {
        directions[i] = vertices[indices[i]].normal;
    }
    cluster->normals = cone_around(directions, cluster->index_count);
}

/* The longest job, which cannot be divided, comes first. */
static void finish_share(void *context, size_t share)
{
    const Sorter *sorter = context;
    Clusters *clusters = sorter->clusters;
    if (share == 0) {
        clusters->is_solid = part_is_solid(sorter->mesh, sorter->part);
        return;
    }
    for (size_t i = (share - 1) * CLUSTERS_A_SHARE;
         i < share * CLUSTERS_A_SHARE && i < clusters->list.count; i++) {
        finish_cluster(sorter, &clusters->list.items[i]);
    }
}

static bool sort(Sorter *sorter, size_t key_count)
{
    const size_t count = sorter->part->index_count / 3;
    if (sorter->freedom != FREE_TO_CUT) {
        thread_share_list(find_keys, sorter, count);
    }
    for (size_t t = 0; t < count; t++) {
        sorter->marks[sorter->keys[t]]++;
    }
    if (!lay_out(sorter, key_count)) {
        return false;
    }
    const uint32_t *from = sorter->mesh->indices.items + sorter->part->first_index;
    for (size_t t = 0; t < count; t++) {
        const size_t place = sorter->marks[sorter->keys[t]]++;
        memcpy(sorter->clusters->indices + 3 * place, from + 3 * t, 3 * sizeof *from);
    }
    thread_share(finish_share, sorter, sorter->clusters->list.count / CLUSTERS_A_SHARE + 2);
    return true;
}

Clusters *clusters_create(const Mesh *mesh, const MeshPart *part, Freedom freedom)
{
    const size_t count = part->index_count / 3;
    const size_t side = 1 + (size_t)sqrt((double)count / TRIANGLES_A_SQUARE_OF_CELLS);
    const size_t key_count = side * side * side * PATCHES;
    Sorter sorter = {.mesh = mesh,
                     .part = part,
                     .freedom = freedom,
                     .clusters = calloc(1, sizeof(Clusters)),
                     .cells_a_side = (int)side,
                     .keys = array_allocate(count, sizeof(uint32_t)),
                     .marks = array_allocate(key_count, sizeof(uint32_t))};
    bool done = sorter.clusters && sorter.keys && sorter.marks;
    if (done) {
        sorter.clusters->indices = malloc(part->index_count * sizeof(uint32_t));
        done = sorter.clusters->indices && sort(&sorter, key_count);
    }
    free(sorter.keys);
    free(sorter.marks);
    if (!done) {
        clusters_release(sorter.clusters);
        return NULL;
    }
    return sorter.clusters;
}
