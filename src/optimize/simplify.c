/* Vertex clustering: all the vertices in one cell of a grid move to the first of them, and the
 * triangles that collapse are dropped. At creases and seams, corners keep their own normals and
 * texture coordinates. */
#include "optimize/simplify.h"

#include <stdlib.h>

enum { CELL_BITS = 20, SAMPLES_A_PART = 2000, POINTS_A_TRIANGLE = 10 };

typedef struct Cell {
    uint64_t key; /* 0 in a free slot */
    uint32_t leader;
} Cell;

/* From a sample of the triangles. */
static double estimate_area(const Mesh *mesh)
{
    double area = 0;
    for (size_t p = 0; p < mesh->parts.count; p++) {
        MeshPart one = mesh->parts.items[p];
        const size_t end = one.first_index + one.index_count;
        const size_t stride = one.index_count / 3 / SAMPLES_A_PART | 1;
        for (one.index_count = 3; one.first_index + 3 <= end; one.first_index += 3 * stride) {
            area += (double)stride * mesh_part_area(mesh, &one, glms_mat4_identity());
        }
    }
    return area;
}

/* False if more cells are in use than half the table holds. */
static bool find_leaders(const Mesh *mesh, float side, Cell *cells, size_t slots, uint32_t *leaders)
{
    size_t used = 0;
    memset(cells, 0, slots * sizeof *cells);
    for (uint32_t v = 0; v < mesh->vertices.count && used <= slots / 2; v++) {
        const vec3s offset = glms_vec3_sub(mesh->vertices.items[v].position, mesh->bulk.low);
        uint64_t key = 1;
        for (int axis = 0; axis < 3; axis++) {
            key = key << CELL_BITS |
                  (uint32_t)glm_clamp(offset.raw[axis] / side, 0, (1 << CELL_BITS) - 1);
        }
        size_t at = (size_t)(key * UINT64_C(0x9E3779B97F4A7C15) >> 32) & (slots - 1);
        while (cells[at].key && cells[at].key != key) {
            at = (at + 1) & (slots - 1);
        }
        if (!cells[at].key) {
            cells[at] = (Cell){key, v};
            used++;
        }
        leaders[v] = cells[at].leader;
    }
    return used <= slots / 2;
}

typedef struct Copy {
    Mesh *low_detail;
    ARRAY(vec4s) tangents;
} Copy;

static bool are_alike(const Vertex *a, const Vertex *b)
{
    static const float SMOOTH_COSINE = 0.5F;
    static const float SAME_PATCH_OF_TEXTURE = 0.04F;
    return glms_vec3_dot(a->normal, b->normal) > SMOOTH_COSINE &&
           glms_vec2_distance(a->texcoord, b->texcoord) < SAME_PATCH_OF_TEXTURE;
}

static bool add_corner(Copy *copy, const Mesh *mesh, uint32_t index, uint32_t place)
{
    Mesh *low_detail = copy->low_detail;
    const Vertex *leader = &mesh->vertices.items[place];
    index = are_alike(&mesh->vertices.items[index], leader) ? place : index;
    Vertex vertex = mesh->vertices.items[index];
    vertex.position = leader->position;
    return ARRAY_PUSH(&low_detail->indices, (uint32_t)low_detail->vertices.count) &&
           ARRAY_PUSH(&low_detail->vertices, vertex) &&
           (!mesh->tangents || ARRAY_PUSH(&copy->tangents, mesh->tangents[index]));
}

static bool add_part(Copy *copy, const Mesh *mesh, MeshPart part, const uint32_t *leaders,
                     size_t wanted)
{
    const size_t first = copy->low_detail->indices.count;
    const size_t corners = primitive_corners(part.primitive);
    const size_t step = corners > 1 ? corners : 1 + part.index_count / (POINTS_A_TRIANGLE * wanted);
    for (size_t i = 0; i < part.index_count; i += step) {
        const uint32_t *at = mesh->indices.items + part.first_index + i;
        bool survives = true;
        for (size_t c = 0; c < corners && corners > 1; c++) {
            survives &= leaders[at[c]] != leaders[at[c + 1 < corners ? c + 1 : 0]];
        }
        for (size_t c = 0; survives && c < corners; c++) {
            if (!add_corner(copy, mesh, at[c], corners > 1 ? leaders[at[c]] : at[c])) {
                return false;
            }
        }
    }
    part.clusters = NULL;
    part.first_index = first;
    part.index_count = copy->low_detail->indices.count - first;
    return ARRAY_PUSH(&copy->low_detail->parts, part);
}

Mesh *mesh_simplify(const Mesh *mesh, size_t wanted)
{
    /* A surface crosses about one and a half cells for each square of their side. */
    static const double TRIANGLES_A_SQUARE = 3;
    const size_t slots = array_power_of_two_above(4 * wanted);
    Cell *cells = array_allocate(slots, sizeof *cells);
    uint32_t *leaders = array_allocate(mesh->vertices.count, sizeof *leaders);
    Copy copy = {.low_detail = calloc(1, sizeof(Mesh))};
    bool done = cells && leaders && copy.low_detail;

    float side = fmaxf((float)sqrt(TRIANGLES_A_SQUARE * estimate_area(mesh) / (double)wanted),
                       fmaxf(box_radius(mesh->bulk) / 1024, FLT_MIN));
    while (done && !find_leaders(mesh, side, cells, slots, leaders)) {
        side *= 2;
    }
    for (size_t p = 0; done && p < mesh->parts.count; p++) {
        done = add_part(&copy, mesh, mesh->parts.items[p], leaders, wanted);
    }
    free(cells);
    free(leaders);
    if (!done) {
        free(copy.tangents.items);
        mesh_release(copy.low_detail);
        return NULL;
    }
    copy.low_detail->tangents = copy.tangents.items;
    copy.low_detail->is_textured = mesh->is_textured;
    copy.low_detail->is_masked = mesh->is_masked;
    return copy.low_detail;
}
