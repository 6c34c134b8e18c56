#include "model/optimize/solid.h"

#include <stdlib.h>

enum { MOST_SHELLS = 4096 };

/* A sheet with two sides encloses nothing, and a figure of eight as much one way as the other. */
static const double LEAST_SHARE_ENCLOSED = 0.02;

typedef struct Shell {
    uint32_t root; /* vertex + 1, or 0 in a free slot */
    uint64_t open_edges;
    double volume, unsigned_volume;
} Shell;

/* Each vertex links to an earlier one of its shell, as index + 1, or is the root and has 0. */
static uint32_t root_of(uint32_t *links, uint32_t vertex)
{
    while (links[vertex] > 0) {
        const uint32_t parent = links[vertex] - 1;
        links[vertex] = links[parent] > 0 ? links[parent] : links[vertex];
        vertex = parent;
    }
    return vertex;
}

static void join(uint32_t *links, uint32_t a, uint32_t b)
{
    a = root_of(links, a);
    b = root_of(links, b);
    if (a != b) {
        links[a > b ? a : b] = (a > b ? b : a) + 1;
    }
}

/* It changes sign with the direction, so an edge that is walked both ways adds nothing to a sum. */
static uint64_t edge_mark(uint64_t from, uint64_t to)
{
    return from * (to >> 29 ^ to << 3) - to * (from >> 29 ^ from << 3);
}

/* Edges are matched by position, since a seam in the texture splits vertices. */
static void add_triangle(Shell *shell, const Mesh *mesh, size_t index, const uint64_t *hashes)
{
    const uint32_t *corners = mesh->indices.items + index;
    const vec3s apex = mesh->vertices.items[shell->root - 1].position;
    vec3s legs[3];
    for (size_t i = 0; i < 3; i++) {
        shell->open_edges += edge_mark(hashes[corners[i]], hashes[corners[(i + 1) % 3]]);
        legs[i] = glms_vec3_sub(mesh->vertices.items[corners[i]].position, apex);
    }
    const double volume =
        precise_dot(vec3_widen(legs[0]), precise_cross(vec3_widen(legs[1]), vec3_widen(legs[2])));
    shell->volume += volume;
    shell->unsigned_volume += fabs(volume);
}

static void join_by_index(const Mesh *mesh, const MeshPart *part, uint32_t *links, uint64_t *hashes)
{
    const uint32_t *indices = mesh->indices.items + part->first_index;
    for (size_t i = 0; i < part->index_count; i++) {
        if (hashes[indices[i]] == 0) {
            hashes[indices[i]] =
                precise_hash(vec3_widen(mesh->vertices.items[indices[i]].position));
        }
        if (i % 3 > 0) {
            join(links, indices[i - 1], indices[i]);
        }
    }
}

/* Hard edges split their vertices, and make each face a shell of its own until this joins them. */
static bool join_by_position(const Mesh *mesh, const MeshPart *part, uint32_t *links,
                             const uint64_t *hashes)
{
    const uint32_t *indices = mesh->indices.items + part->first_index;
    const size_t size =
        array_power_of_two_above(2 * size_min(part->index_count, mesh->vertices.count));
    uint32_t *firsts = array_allocate(size, sizeof *firsts); /* vertex + 1 */
    for (size_t i = 0; firsts && i < part->index_count; i++) {
        size_t at = (size_t)(hashes[indices[i]] % size);
        while (firsts[at] > 0 && hashes[firsts[at] - 1] != hashes[indices[i]]) {
            at = (at + 1) % size;
        }
        firsts[at] = firsts[at] > 0 ? firsts[at] : indices[i] + 1;
        join(links, firsts[at] - 1, indices[i]);
    }
    const bool is_joined = firsts != NULL;
    free(firsts);
    return is_joined;
}

/* Of all the shells together, however they are joined. */
static bool is_closed(const Mesh *mesh, const MeshPart *part, const uint64_t *hashes)
{
    const uint32_t *indices = mesh->indices.items + part->first_index;
    uint64_t open_edges = 0;
    for (size_t i = 0; i < part->index_count; i++) {
        open_edges += edge_mark(hashes[indices[i]], hashes[indices[i % 3 == 2 ? i - 2 : i + 1]]);
    }
    return open_edges == 0;
}

static bool are_shells_solid(const Mesh *mesh, const MeshPart *part, uint32_t *links,
                             const uint64_t *hashes)
{
    Shell *shells = array_allocate(MOST_SHELLS, sizeof *shells);
    bool solid = shells != NULL;
    for (size_t i = part->first_index, count = 0;
         solid && i < part->first_index + part->index_count; i += 3) {
        const uint32_t root = root_of(links, mesh->indices.items[i]) + 1;
        size_t at = root * (size_t)40503 % MOST_SHELLS;
        while (shells[at].root > 0 && shells[at].root != root) {
            at = (at + 1) % MOST_SHELLS;
        }
        count += shells[at].root == 0;
        solid = count <= MOST_SHELLS / 2;
        shells[at].root = root;
        add_triangle(&shells[at], mesh, i, hashes);
    }
    for (size_t i = 0; solid && i < MOST_SHELLS; i++) {
        solid = shells[i].root == 0 ||
                (shells[i].open_edges == 0 &&
                 shells[i].volume > LEAST_SHARE_ENCLOSED * shells[i].unsigned_volume);
    }
    free(shells);
    return solid;
}

bool part_is_solid(const Mesh *mesh, const MeshPart *part)
{
    uint32_t *links = array_allocate(mesh->vertices.count, sizeof *links);
    uint64_t *hashes = array_allocate(mesh->vertices.count, sizeof *hashes);
    bool solid = part->primitive == PRIMITIVE_TRIANGLES && links && hashes;
    if (solid) {
        join_by_index(mesh, part, links, hashes);
        /* The table of positions is dear, so only a closed part that needs it gets one. */
        solid = are_shells_solid(mesh, part, links, hashes) ||
                (is_closed(mesh, part, hashes) && join_by_position(mesh, part, links, hashes) &&
                 are_shells_solid(mesh, part, links, hashes));
    }
    free(links);
    free(hashes);
    return solid;
}
