/* Each round sorts the faces into blocks that lie together, and simplifies each block by itself
 * with its border held, so that no crack opens. The next round cuts its blocks elsewhere. Blocks
 * keep the simplifier's memory small, and let the work be shared out and cancelled. */
#include "model/optimize/fine_levels.h"

#include "base/system/thread.h"
#include "model/optimize/level_mesh.h"
#include "model/optimize/simplifier.h"

#include <stdlib.h>

enum { FACES_A_BLOCK = 1 << 15, CELL_BITS = 6, MOST_ROUNDS = 28 };

typedef struct Chain {
    const Mesh *mesh;
    LevelRequest request;
    bool has_colors;
    uint32_t *place;     /* by vertex: the first in the same place */
    uint32_t *next_twin; /* as level_mesh_create takes it; a face's corners are the first twins */
    LevelFaces faces;
    float error; /* of those */

    /* Of one round. */
    float most_error;
    float share; /* of the faces, that is to be kept */
    atomic_size_t next_block;
    size_t block_count;
    struct Outcome {
        size_t kept;
        float error;
    } * outcomes;
} Chain;

/* For the simplifier, a block's vertices are numbered from 0, and are told apart by their part too:
 * the border between two materials is then a seam, which it keeps closed. */
typedef struct Block {
    struct Origin {
        uint32_t vertex, part;
    } origins[3 * FACES_A_BLOCK];
    vec3s positions[3 * FACES_A_BLOCK];
    uint32_t slots[8 * FACES_A_BLOCK]; /* index + 1, or 0 if free */
    uint32_t indices[3 * FACES_A_BLOCK], kept[3 * FACES_A_BLOCK];
    uint32_t vertex_count;
} Block;

static bool are_twins(const Chain *chain, const Vertex *a, const Vertex *b)
{
    const vec2s *second = chain->mesh->second_texcoords;
    const Vertex *first = chain->mesh->vertices.items;
    return (!second || glms_vec2_eqv(second[a - first], second[b - first])) &&
           (!chain->mesh->is_textured || glms_vec2_eqv(a->texcoord, b->texcoord)) &&
           (!chain->has_colors || memcmp(a->color, b->color, sizeof a->color) == 0);
}

/* Fills in `place`, `next_twin`, and each vertex's first twin. */
static bool find_twins(const Chain *chain, uint32_t *first_twin)
{
    enum { MOST_PROBES = 256 };
    const Vertex *vertices = chain->mesh->vertices.items;
    const size_t size = array_power_of_two_above(2 * chain->mesh->vertices.count);
    uint32_t *slots = array_allocate(size, sizeof *slots); /* first twins, as index + 1 */
    for (uint32_t v = 0; slots && v < chain->mesh->vertices.count; v++) {
        size_t at = (size_t)precise_hash(vec3_widen(vertices[v].position)) & (size - 1);
        chain->place[v] = first_twin[v] = v;
        for (int i = 0; slots[at] && first_twin[v] == v && i < MOST_PROBES;
             i++, at = (at + 1) & (size - 1)) {
            const uint32_t other = slots[at] - 1;
            if (glms_vec3_eqv(vertices[other].position, vertices[v].position)) {
                chain->place[v] = chain->place[other];
                first_twin[v] = are_twins(chain, &vertices[other], &vertices[v]) ? other : v;
            }
        }
        if (first_twin[v] != v) {
            chain->next_twin[v] = chain->next_twin[first_twin[v]];
            chain->next_twin[first_twin[v]] = v + 1;
        } else if (!slots[at]) {
            slots[at] = v + 1;
        }
    }
    const bool is_found = slots != NULL;
    free(slots);
    return is_found;
}

static bool gather_faces(Chain *chain)
{
    const Mesh *mesh = chain->mesh;
    uint32_t *first_twin = array_allocate(mesh->vertices.count, sizeof *first_twin);
    chain->faces.capacity = mesh->indices.count / 3;
    chain->faces.items = array_allocate(chain->faces.capacity, sizeof(LevelFace));
    const bool has_room = first_twin && chain->faces.items && find_twins(chain, first_twin);
    for (uint32_t p = 0; has_room && p < mesh->parts.count; p++) {
        const MeshPart *part = &mesh->parts.items[p];
        for (size_t i = 0; part->primitive == PRIMITIVE_TRIANGLES && i < part->index_count;
             i += 3) {
            const uint32_t *at = mesh->indices.items + part->first_index + i;
            chain->faces.items[chain->faces.count++] =
                (LevelFace){{first_twin[at[0]], first_twin[at[1]], first_twin[at[2]]}, p};
        }
    }
    free(first_twin);
    return has_room;
}

/* Along a curve that fills the mesh's box, on which neighbours are mostly near each other. */
static size_t cell_of(const Mesh *mesh, const LevelFace *face)
{
    const vec3s offset =
        glms_vec3_sub(mesh->vertices.items[face->corners[0]].position, mesh->bulk.low);
    const float scale = (1 << CELL_BITS) / (glms_vec3_max(box_size(mesh->bulk)) + FLT_MIN);
    size_t cell = 0;
    for (int axis = 0; axis < 3; axis++) {
        const size_t step = (size_t)glm_clamp(offset.raw[axis] * scale, 0, (1 << CELL_BITS) - 1);
        for (int bit = 0; bit < CELL_BITS; bit++) {
            cell |= (step >> bit & 1) << (3 * bit + axis);
        }
    }
    return cell;
}

/* The faces stay in that order from round to round. */
static bool sort_faces(Chain *chain)
{
    enum { CELLS = 1 << 3 * CELL_BITS };
    LevelFaces *faces = &chain->faces;
    uint32_t *starts = array_allocate(CELLS + 1, sizeof *starts);
    LevelFace *sorted = starts ? array_allocate(faces->count, sizeof *sorted) : NULL;
    if (sorted) {
        for (size_t f = 0; f < faces->count; f++) {
            starts[cell_of(chain->mesh, &faces->items[f]) + 1]++;
        }
        for (size_t cell = 1; cell < CELLS; cell++) {
            starts[cell] += starts[cell - 1];
        }
        for (size_t f = 0; f < faces->count; f++) {
            sorted[starts[cell_of(chain->mesh, &faces->items[f])]++] = faces->items[f];
        }
        free(faces->items);
        *faces = (LevelFaces){sorted, faces->count, faces->count};
    }
    free(starts);
    return sorted != NULL;
}

/* The simplifier sees shape alone, and would wipe the colours off a flat wall. So for it each
 * vertex stands out by its colour. */
static vec3s embossed(const Chain *chain, uint32_t vertex)
{
    static const float ERRORS_HIGH = 4;
    const Vertex *first = &chain->mesh->vertices.items[chain->place[vertex]];
    const float shade =
        (float)(2 * first->color[0] + 4 * first->color[1] + first->color[2]) / (7 * UINT8_MAX);
    return chain->has_colors
               ? glms_vec3_muladds(first->normal, ERRORS_HIGH * chain->most_error * shade,
                                   first->position)
               : first->position;
}

static uint32_t number_in(Block *block, const Chain *chain, uint32_t vertex, uint32_t part)
{
    const size_t mask = COUNT_OF(block->slots) - 1;
    size_t at = (vertex * 0x9E3779B1U + part * 0x85EBCA6BU) >> 12 & mask;
    while (block->slots[at] && (block->origins[block->slots[at] - 1].vertex != vertex ||
                                block->origins[block->slots[at] - 1].part != part)) {
        at = (at + 1) & mask;
    }
    if (!block->slots[at]) {
        block->origins[block->vertex_count] = (struct Origin){vertex, part};
        block->positions[block->vertex_count] = embossed(chain, vertex);
        block->slots[at] = ++block->vertex_count;
    }
    return block->slots[at] - 1;
}

/* Writes the faces that are kept over the first of its own. */
static struct Outcome simplify_block(const Chain *chain, Block *block, LevelFace *faces,
                                     size_t count)
{
    memset(block->slots, 0, sizeof block->slots);
    block->vertex_count = 0;
    for (size_t i = 0; i < 3 * count; i++) {
        block->indices[i] = number_in(block, chain, faces[i / 3].corners[i % 3], faces[i / 3].part);
    }
    Simplification job = {.positions = block->positions,
                          .stride = sizeof(vec3s),
                          .vertex_count = block->vertex_count,
                          .indices = block->indices,
                          .index_count = 3 * count,
                          .wanted_count = 3 * (size_t)((float)count * chain->share),
                          .most_error = chain->most_error,
                          .keeps_border = chain->block_count > 1,
                          .kept = block->kept};
    if (*chain->request.cancelled || !simplify_finely(&job)) {
        return (struct Outcome){count, 0};
    }
    for (size_t i = 0; i < job.kept_count; i++) {
        faces[i / 3].corners[i % 3] = block->origins[job.kept[i]].vertex;
        faces[i / 3].part = block->origins[job.kept[i]].part;
    }
    return (struct Outcome){job.kept_count / 3, job.error};
}

static size_t block_start(const Chain *chain, size_t block)
{
    return chain->block_count > 0
               ? (size_t)((uint64_t)block * chain->faces.count / chain->block_count)
               : chain->faces.count;
}

static void work_on_blocks(void *context, size_t worker)
{
    (void)worker;
    Chain *chain = context;
    Block *block = malloc(sizeof *block);
    for (size_t b = chain->next_block++; b < chain->block_count; b = chain->next_block++) {
        const size_t count = block_start(chain, b + 1) - block_start(chain, b);
        chain->outcomes[b] =
            block && !*chain->request.cancelled
                ? simplify_block(chain, block, chain->faces.items + block_start(chain, b), count)
                : (struct Outcome){count, 0};
    }
    free(block);
}

static bool run_round(Chain *chain, int round)
{
    /* A number that is prime to the last round's puts the borders in other places. */
    const size_t fewest = (chain->faces.count - 1) / FACES_A_BLOCK + 1;
    chain->block_count = fewest + (fewest > 1 && fewest % 2 == (size_t)round % 2);
    chain->next_block = 0;
    chain->outcomes = array_allocate(chain->block_count, sizeof *chain->outcomes);
    if (!chain->outcomes) {
        return false;
    }
    thread_share(work_on_blocks, chain, size_min(chain->request.workers, chain->block_count));
    size_t kept = 0;
    float error = 0;
    for (size_t b = 0; b < chain->block_count; b++) {
        memmove(chain->faces.items + kept, chain->faces.items + block_start(chain, b),
                chain->outcomes[b].kept * sizeof(LevelFace));
        kept += chain->outcomes[b].kept;
        error = fmaxf(error, chain->outcomes[b].error);
    }
    free(chain->outcomes);
    ARRAY_SHRINK(&chain->faces, kept);
    chain->error = hypotf(chain->error, error);
    return kept > 0 && !*chain->request.cancelled;
}

/* Bumps too low to change the outline still show in the shading, and so do colours. Those are kept
 * by counting a share of the usual edge's length as an error too. */
static float shading_error(const Chain *chain)
{
    enum { SAMPLES = 1000 };
    const Vertex *vertices = chain->mesh->vertices.items;
    double sum = 0;
    size_t count = 0;
    for (size_t f = 0; f < chain->faces.count; f += chain->faces.count / SAMPLES | 1, count++) {
        const uint32_t *corners = chain->faces.items[f].corners;
        sum += logf(FLT_MIN + glms_vec3_distance(vertices[corners[0]].position,
                                                 vertices[corners[1]].position));
    }
    return (float)exp(sum / (double)count) / (chain->has_colors ? 6.0F : 12.0F);
}

static bool add_level(const Chain *chain, LevelList *levels)
{
    const Level level = {level_mesh_create(chain->mesh, &chain->faces, chain->next_twin),
                         fmaxf(chain->error, shading_error(chain))};
    const bool is_added = level.mesh && ARRAY_PUSH(levels, level);
    mesh_release(is_added ? NULL : level.mesh);
    return is_added;
}

void fine_levels_add(const Mesh *mesh, LevelRequest request, LevelList *levels)
{
    Chain chain = {.mesh = mesh,
                   .request = request,
                   .place = array_allocate(mesh->vertices.count, sizeof(uint32_t)),
                   .next_twin = array_allocate(mesh->vertices.count, sizeof(uint32_t))};
    for (size_t p = 0; p < mesh->parts.count; p++) {
        chain.has_colors |= mesh->parts.items[p].has_colors;
    }
    bool going = chain.place && chain.next_twin && gather_faces(&chain) && !*request.cancelled &&
                 sort_faces(&chain);
    size_t last = chain.faces.count;
    chain.most_error = box_radius(mesh->bulk) * fminf(250 / (float)last, 1.0F / 4000);
    for (int round = 0; going && round < MOST_ROUNDS && last > request.fewest_triangles &&
                        chain.most_error < box_radius(mesh->bulk) / 4;
         round++) {
        chain.share = round == 0 ? 0.25F : 0.6F;
        going = run_round(&chain, round);
        chain.most_error *= 1.7F;
        if (going && (chain.faces.count < last - last / 4 ||
                      chain.faces.count <= request.fewest_triangles)) {
            going = add_level(&chain, levels);
            last = chain.faces.count;
        }
    }
    free(chain.place);
    free(chain.next_twin);
    free(chain.faces.items);
}
