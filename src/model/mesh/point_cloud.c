#include "model/mesh/point_cloud.h"

#include "base/core/random.h"
#include "base/system/thread.h"

#include <stdlib.h>

enum { FEWEST_POINTS = 200, MOST_SAMPLED = 4096, PROBES = 33, NEIGHBOURS = 8 };

/* A picture cannot show more normals than about this many. */
enum { MOST_CELLS = 1 << 18, CELL_BITS = 21 };

/* Keeps the list in order, smallest first, and drops its last. */
static void insert(float *list, size_t count, float value)
{
    for (size_t i = count; i > 0 && value < list[i - 1]; i--) {
        if (i < count) {
            list[i] = list[i - 1];
        }
        list[i - 1] = value;
    }
}

/* An export that was never welded has each point several times. */
static size_t copies_of_a_point(const Mesh *mesh, const MeshPart *part)
{
    enum { TRIES = 3 };
    size_t fewest = SIZE_MAX;
    for (size_t i = 1; i <= TRIES && fewest > 1; i++) {
        const vec3s point =
            mesh_corner(mesh, part->first_index + i * part->index_count / (TRIES + 1))->position;
        size_t copies = 0;
        if (!box_holds(mesh->bulk, point)) {
            continue;
        }
        for (size_t other = 0; other < part->index_count; other++) {
            copies += glms_vec3_eqv(mesh_corner(mesh, part->first_index + other)->position, point);
        }
        fewest = copies < fewest ? copies : fewest;
    }
    return fewest < SIZE_MAX ? fewest : 1;
}

static bool is_listed(const float *list, size_t count, float value)
{
    bool is_there = false;
    for (size_t i = 0; i < count; i++) {
        is_there |= list[i] == value;
    }
    return is_there;
}

/* Squared. Where points have copies, those at one distance count once. */
static float reach_of_neighbours(const vec3s *points, size_t count, vec3s center, bool has_copies)
{
    float nearest[NEIGHBOURS];
    for (size_t i = 0; i < NEIGHBOURS; i++) {
        nearest[i] = INFINITY;
    }
    for (size_t i = 0; i < count; i++) {
        const float squared = glms_vec3_distance2(points[i], center);
        if (squared > 0 && squared < nearest[NEIGHBOURS - 1] &&
            !(has_copies && is_listed(nearest, NEIGHBOURS, squared))) {
            insert(nearest, NEIGHBOURS, squared);
        }
    }
    return nearest[NEIGHBOURS - 1];
}

float cloud_spacing(const Mesh *mesh, const MeshPart *part)
{
    if (part->index_count < FEWEST_POINTS) {
        return 0;
    }
    const size_t tried = part->index_count < MOST_SAMPLED ? part->index_count : MOST_SAMPLED;
    const double stride = (double)part->index_count / (double)tried;
    vec3s points[MOST_SAMPLED];
    size_t count = 0;
    Random random = {0};
    for (size_t i = 0; i < tried; i++) {
        /* Not at even steps, which could fall in with a scanner's rows. */
        const size_t index = (size_t)(((double)i + random_share(&random)) * stride);
        points[count] = mesh_corner(mesh, part->first_index + index)->position;
        count += box_holds(mesh->bulk, points[count]);
    }
    if (count <= NEIGHBOURS) {
        return 0;
    }
    const size_t copies = copies_of_a_point(mesh, part);
    float reaches[PROBES / 2 + 1];
    for (size_t i = 0; i < COUNT_OF(reaches); i++) {
        reaches[i] = INFINITY;
    }
    for (size_t i = 0; i < PROBES; i++) {
        insert(reaches, COUNT_OF(reaches),
               reach_of_neighbours(points, count, points[i * count / PROBES], copies > 1));
    }
    /* The median's disc holds that many of the sample, and each of those stands for several. */
    const float area =
        GLM_PIf * reaches[PROBES / 2] / NEIGHBOURS / fmaxf((float)stride / (float)copies, 1);
    return isfinite(area) ? sqrtf(area) : 0;
}

/* The points in one cell of a grid, measured from its corner in sides of a cell. */
typedef struct Cell {
    uint64_t key; /* 0 in a free slot */
    float count;
    vec3s sum;
    mat3s products;
    vec3s normal;
} Cell;

typedef struct Grid {
    Cell *cells;
    size_t slots;
    vec3s origin;
    float side;
} Grid;

static Cell *slot_for(const Grid *grid, uint64_t key)
{
    size_t at = (size_t)(key * UINT64_C(0x9E3779B97F4A7C15) >> 32) & (grid->slots - 1);
    while (grid->cells[at].key && grid->cells[at].key != key) {
        at = (at + 1) & (grid->slots - 1);
    }
    return &grid->cells[at];
}

/* The outermost cells stay empty, so that every cell in use has keys on all sides. */
static uint64_t key_of(const Grid *grid, vec3s position, vec3s *within)
{
    uint64_t key = 0;
    for (int axis = 0; axis < 3; axis++) {
        const float place =
            glm_clamp((position.raw[axis] - grid->origin.raw[axis]) / grid->side + 1, 1,
                      (1 << CELL_BITS) - 2);
        const uint32_t whole = (uint32_t)place;
        within->raw[axis] = place - (float)whole;
        key = key << CELL_BITS | whole;
    }
    return key;
}

static void add_product(mat3s *sum, vec3s a, vec3s b)
{
    for (int column = 0; column < 3; column++) {
        sum->col[column] = glms_vec3_muladds(a, b.raw[column], sum->col[column]);
    }
}

/* False if more cells are in use than half the table holds. */
static bool fill(const Grid *grid, const Mesh *mesh, const MeshPart *part)
{
    size_t used = 0;
    memset(grid->cells, 0, grid->slots * sizeof *grid->cells);
    for (size_t i = 0; i < part->index_count && used <= grid->slots / 2; i++) {
        vec3s within;
        const uint64_t key =
            key_of(grid, mesh_corner(mesh, part->first_index + i)->position, &within);
        Cell *cell = slot_for(grid, key);
        used += cell->key == 0;
        cell->key = key;
        cell->count++;
        cell->sum = glms_vec3_add(cell->sum, within);
        add_product(&cell->products, within, within);
    }
    return used <= grid->slots / 2;
}

/* Of the points in a cell and the 26 round it. */
static mat3s covariance_around(const Grid *grid, uint64_t key)
{
    Cell all = {0};
    for (int i = 0; i < 27; i++) {
        const int64_t steps[3] = {i / 9 - 1, i / 3 % 3 - 1, i % 3 - 1};
        const int64_t apart =
            (steps[0] * (1 << CELL_BITS) + steps[1]) * (1 << CELL_BITS) + steps[2];
        const Cell *cell = slot_for(grid, key + (uint64_t)apart);
        if (cell->key) {
            const vec3s shift = vec3_of((float)steps[0], (float)steps[1], (float)steps[2]);
            const vec3s shifted = glms_vec3_muladds(shift, cell->count, cell->sum);
            for (int column = 0; column < 3; column++) {
                all.products.col[column] =
                    glms_vec3_add(all.products.col[column], cell->products.col[column]);
            }
            add_product(&all.products, shift, shifted);
            add_product(&all.products, cell->sum, shift);
            all.sum = glms_vec3_add(all.sum, shifted);
            all.count += cell->count;
        }
    }
    add_product(&all.products, all.sum, glms_vec3_divs(all.sum, -all.count));
    return glms_mat3_scale(all.products, 1 / all.count);
}

/* The direction in which points spread least is the one that the adjugate of their covariance
 * stretches most. A little spread in all directions keeps a row of points from having none. */
static vec3s thinnest_direction(mat3s covariance)
{
    enum { ROUNDS = 4 };
    mat3s adjugate;
    int longest = 0;
    for (int i = 0; i < 3; i++) {
        covariance.raw[i][i] += 1e-3F;
    }
    for (int i = 0; i < 3; i++) {
        adjugate.col[i] = glms_vec3_cross(covariance.col[(i + 1) % 3], covariance.col[(i + 2) % 3]);
        longest = adjugate.raw[i][i] > adjugate.raw[longest][longest] ? i : longest;
    }
    vec3s direction = adjugate.col[longest];
    for (int round = 0; round < ROUNDS; round++) {
        direction = vec3_direction(vec3_widen(glms_mat3_mulv(adjugate, direction)));
    }
    return vec3_is_zero(direction) ? vec3_of(0, 1, 0) : direction;
}

static void find_normals(void *context, Stretch stretch)
{
    const Grid *grid = context;
    for (Cell *cell = grid->cells + stretch.first; cell < grid->cells + stretch.end; cell++) {
        if (cell->key) {
            cell->normal = thinnest_direction(covariance_around(grid, cell->key));
        }
    }
}

bool cloud_estimate_normals(Mesh *mesh, MeshPart *part)
{
    static const float SPACINGS_A_CELL = 1.7F;
    const size_t most = part->index_count / 2 < MOST_CELLS ? part->index_count / 2 : MOST_CELLS;
    const float thinning = sqrtf((float)part->index_count / 2 / (float)most);
    Grid grid = {.slots = array_power_of_two_above(2 * most - 1),
                 .origin = mesh->bulk.low,
                 .side = SPACINGS_A_CELL * part->spacing * thinning};
    grid.cells = array_allocate(grid.slots, sizeof *grid.cells);
    if (!grid.cells) {
        return false;
    }
    while (!fill(&grid, mesh, part)) {
        grid.side *= 1.5F;
    }
    thread_share_list(find_normals, &grid, grid.slots);
    for (size_t i = 0; i < part->index_count; i++) {
        Vertex *vertex = &mesh->vertices.items[mesh->indices.items[part->first_index + i]];
        vec3s within;
        vertex->normal = slot_for(&grid, key_of(&grid, vertex->position, &within))->normal;
    }
    free(grid.cells);
    part->has_unsigned_normals = true;
    return true;
}
