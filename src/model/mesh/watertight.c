#include "model/mesh/watertight.h"

#include "base/system/thread.h"

#include <stdlib.h>

/* Sums over all edges' hashes, which settle nearly every mesh without matching any. */
typedef struct Sums {
    uint64_t directed;   /* 0 if each edge is walked as often one way as the other */
    uint64_t undirected; /* 0 if each is walked an even number of times */
    double volume, unsigned_volume;
} Sums;

typedef struct Survey {
    const Mesh *mesh;
    const uint32_t *indices;
    uint64_t *hashes; /* by vertex */
    Sums sums[MOST_STRETCHES];
} Survey;

static void hash_positions(void *context, Stretch stretch)
{
    const Survey *survey = context;
    for (size_t i = stretch.first; i < stretch.end; i++) {
        survey->hashes[i] = precise_hash(vec3_widen(survey->mesh->vertices.items[i].position));
    }
}

/* The same in both directions, and 0 for an edge of no length. */
static uint64_t edge_key(uint64_t a, uint64_t b)
{
    const uint64_t mixed = (a ^ b) * (a + b + UINT64_C(0x9E3779B97F4A7C15));
    return mixed ^ mixed >> 29;
}

/* Of the tetrahedron that a triangle spans with the mesh's middle. */
static double volume_under(const Mesh *mesh, Precise3 middle, const uint32_t *corners)
{
    Precise3 legs[3];
    for (size_t c = 0; c < 3; c++) {
        legs[c] = precise_subtract(vec3_widen(mesh->vertices.items[corners[c]].position), middle);
    }
    return precise_dot(legs[0], precise_cross(legs[1], legs[2])) / 6;
}

static void add_up(void *context, Stretch stretch)
{
    Survey *survey = context;
    const Precise3 middle = vec3_widen(box_center(survey->mesh->bulk));
    Sums sums = survey->sums[stretch.number];
    for (size_t t = stretch.first; t < stretch.end; t++) {
        const uint32_t *corners = survey->indices + 3 * t;
        for (size_t c = 0; c < 3; c++) {
            const uint64_t from = survey->hashes[corners[c]];
            const uint64_t to = survey->hashes[corners[c < 2 ? c + 1 : 0]];
            const uint64_t key = edge_key(from, to);
            sums.directed += from < to ? key : 0 - key;
            sums.undirected ^= key;
        }
        const double volume = volume_under(survey->mesh, middle, corners);
        sums.volume += volume;
        sums.unsigned_volume += fabs(volume);
    }
    survey->sums[stretch.number] = sums;
}

static Sums sum_up(Survey *survey)
{
    const Mesh *mesh = survey->mesh;
    thread_share_list(hash_positions, survey, mesh->vertices.count);
    for (size_t p = 0; p < mesh->parts.count; p++) {
        const MeshPart *part = &mesh->parts.items[p];
        survey->indices = mesh->indices.items + part->first_index;
        thread_share_list(add_up, survey,
                          part->primitive == PRIMITIVE_TRIANGLES ? part->index_count / 3 : 0);
    }
    Sums all = {0};
    for (size_t i = 0; i < MOST_STRETCHES; i++) {
        const Sums *sums = &survey->sums[i];
        all = (Sums){all.directed + sums->directed, all.undirected ^ sums->undirected,
                     all.volume + sums->volume, all.unsigned_volume + sums->unsigned_volume};
    }
    return all;
}

/* A triangle in a forest of shells. */
typedef struct Face {
    uint32_t parent;
    bool is_turned; /* from its parent */
    double volume;  /* its own; and at a root, in the end, its shell's */
    long agreement; /* at a root: how many more faces are wound like it than not */
} Face;

/* An edge that waits for its second face. */
typedef struct OpenEdge {
    uint64_t key;
    uint32_t face; /* index + 1, or 0 if none waits */
    bool rises;
} OpenEdge;

typedef struct Shells {
    ARRAY(Face) faces;
    OpenEdge *edges;
    size_t slots;
    bool is_twisted; /* no way of winding would suit all */
} Shells;

static uint32_t root_of(Face *faces, uint32_t face, bool *is_turned)
{
    for (; faces[face].parent != face; face = faces[face].parent) {
        const Face *parent = &faces[faces[face].parent];
        faces[face].is_turned ^= parent->is_turned;
        faces[face].parent = parent->parent;
        *is_turned ^= faces[face].is_turned;
    }
    return face;
}

static void add_edge(Shells *shells, uint64_t from, uint64_t to)
{
    const uint32_t face = (uint32_t)shells->faces.count - 1;
    const uint64_t key = edge_key(from, to);
    size_t at = (size_t)key & (shells->slots - 1);
    while (shells->edges[at].key && shells->edges[at].key != key) {
        at = (at + 1) & (shells->slots - 1);
    }
    const OpenEdge waiting = shells->edges[at];
    shells->edges[at] = (OpenEdge){key, waiting.face ? 0 : face + 1, from < to};
    if (waiting.face) {
        /* Neighbours that are wound alike walk their edge in opposite directions. */
        bool is_turned = waiting.rises == (from < to);
        const uint32_t mine = root_of(shells->faces.items, face, &is_turned);
        const uint32_t other = root_of(shells->faces.items, waiting.face - 1, &is_turned);
        shells->is_twisted |= mine == other && is_turned;
        shells->faces.items[mine].parent = other;
        shells->faces.items[mine].is_turned = mine != other && is_turned;
    }
}

static bool join_faces(Shells *shells, const Mesh *mesh, const MeshPart *part,
                       const uint64_t *hashes)
{
    const Precise3 middle = vec3_widen(box_center(mesh->bulk));
    for (size_t i = 0; part->primitive == PRIMITIVE_TRIANGLES && i < part->index_count; i += 3) {
        const uint32_t *corners = mesh->indices.items + part->first_index + i;
        const uint64_t ends[] = {hashes[corners[0]], hashes[corners[1]], hashes[corners[2]]};
        if (ends[0] == ends[1] || ends[1] == ends[2] || ends[2] == ends[0]) {
            continue;
        }
        const Face face = {.parent = (uint32_t)shells->faces.count,
                           .volume = volume_under(mesh, middle, corners)};
        if (!ARRAY_PUSH(&shells->faces, face)) {
            return false;
        }
        for (size_t c = 0; c < 3; c++) {
            add_edge(shells, ends[c], ends[(c + 1) % 3]);
        }
    }
    return true;
}

/* Each shell is wound as most of its faces are. */
static double volume_of(Shells *shells)
{
    Face *faces = shells->faces.items;
    for (uint32_t i = 0; i < shells->faces.count; i++) {
        bool is_turned = false;
        Face *root = &faces[root_of(faces, i, &is_turned)];
        root->agreement += is_turned ? -1 : 1;
        root->volume += root == &faces[i] ? 0 : is_turned ? -faces[i].volume : faces[i].volume;
    }
    double volume = 0;
    for (uint32_t i = 0; i < shells->faces.count; i++) {
        volume += faces[i].parent != i     ? 0
                  : faces[i].agreement < 0 ? -faces[i].volume
                                           : faces[i].volume;
    }
    return shells->is_twisted ? 0 : volume;
}

static bool measure_rewound(const Mesh *mesh, const uint64_t *hashes, double *volume)
{
    Shells shells = {.slots = array_power_of_two_above(mesh->indices.count)};
    shells.edges = array_allocate(shells.slots, sizeof *shells.edges);
    bool going = shells.edges != NULL;
    for (size_t p = 0; going && p < mesh->parts.count; p++) {
        going = join_faces(&shells, mesh, &mesh->parts.items[p], hashes);
    }
    *volume = going ? volume_of(&shells) : 0;
    free(shells.edges);
    free(shells.faces.items);
    return going;
}

bool mesh_enclosure(const Mesh *mesh, Enclosure *enclosure)
{
    /* A sheet with two sides has no open edge either. */
    static const double LEAST_SHARE_ENCLOSED = 1e-9;
    Survey survey = {.mesh = mesh,
                     .hashes = array_allocate(mesh->vertices.count, sizeof(uint64_t))};
    if (!survey.hashes) {
        return false;
    }
    Sums sums = sum_up(&survey);
    const bool is_closed = sums.undirected == 0;
    const bool is_measured =
        !is_closed || sums.directed == 0 || measure_rewound(mesh, survey.hashes, &sums.volume);
    free(survey.hashes);
    *enclosure =
        (Enclosure){is_closed && fabs(sums.volume) > LEAST_SHARE_ENCLOSED * sums.unsigned_volume,
                    fabs(sums.volume)};
    return is_measured;
}
