#include "model/mesh/triangulate.h"

#include <GL/glu.h>

#include <math.h>
#include <stdlib.h>

enum { ALWAYS_CHEAP_CORNERS = 64, SAMPLES_PER_CORNER = 4, TANGLED_SAMPLES = 128 };

/* A polygon seen along its normal, so that it winds anticlockwise. */
typedef struct Outline {
    const Mesh *mesh;
    const uint32_t *corners;
    size_t count;
    vec3s right, up;
} Outline;

typedef struct Flat {
    double x, y;
} Flat;

typedef struct Tessellation {
    Mesh *mesh;
    Triangulation result;
} Tessellation;

static Flat outline_point(const Outline *outline, size_t index)
{
    const Vertex *vertices = outline->mesh->vertices.items;
    const Precise3 p =
        precise_subtract(vec3_widen(vertices[outline->corners[index % outline->count]].position),
                         vec3_widen(vertices[outline->corners[0]].position));
    return (Flat){precise_dot(p, vec3_widen(outline->right)),
                  precise_dot(p, vec3_widen(outline->up))};
}

/* Positive where the way from a through b to c turns left. */
static double turn(Flat a, Flat b, Flat c)
{
    return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

/* True if a fan from corner `apex` covers the polygon once: it sweeps one way, less than a turn. */
static bool fans_from(const Outline *outline, size_t apex)
{
    const Flat tip = outline_point(outline, apex);
    const Flat first = outline_point(outline, apex + 1);
    Flat previous = first;
    for (size_t i = 2; i < outline->count; i++) {
        const Flat next = outline_point(outline, apex + i);
        const bool comes_round = turn(tip, first, previous) < 0 && turn(tip, first, next) >= 0;
        if (turn(tip, previous, next) < 0 || comes_round) {
            return false;
        }
        previous = next;
    }
    return true;
}

static Triangulation add_fan(Mesh *mesh, const Outline *outline, size_t apex)
{
    if (!ARRAY_RESERVE(&mesh->indices, mesh->indices.count + (outline->count - 2) * 3)) {
        return TRIANGULATION_NO_MEMORY;
    }
    for (size_t i = apex + 2; i < apex + outline->count; i++) {
        mesh->indices.items[mesh->indices.count++] = outline->corners[apex];
        mesh->indices.items[mesh->indices.count++] = outline->corners[(i - 1) % outline->count];
        mesh->indices.items[mesh->indices.count++] = outline->corners[i % outline->count];
    }
    return TRIANGULATION_DONE;
}

/* The tessellator adds a vertex at each crossing, and n random corners have some n * n of those.
 * A sample of pairs of edges finds such a polygon in linear time. */
static bool is_tangled(const Outline *outline)
{
    uint64_t random = 1;
    size_t crossings = 0;
    for (size_t i = 0; i < outline->count * SAMPLES_PER_CORNER; i++) {
        random = random * UINT64_C(6364136223846793005) + 1;
        const size_t other = (size_t)(random >> 33);
        const Flat a = outline_point(outline, i);
        const Flat b = outline_point(outline, i + 1);
        const Flat c = outline_point(outline, other);
        const Flat d = outline_point(outline, other + 1);
        crossings += turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0;
    }
    return crossings > TANGLED_SAMPLES;
}

/* GLU carries one pointer for each vertex. Ours is the index plus one, so that it is never NULL. */
static void *token_of(size_t index)
{
    return (void *)(uintptr_t)(index + 1); /* NOLINT(performance-no-int-to-ptr) */
}

static uint32_t index_of(const void *token)
{
    return (uint32_t)((uintptr_t)token - 1);
}

static void APIENTRY on_vertex(void *token, void *context)
{
    Tessellation *tessellation = context;
    if (!ARRAY_PUSH(&tessellation->mesh->indices, index_of(token))) {
        tessellation->result = TRIANGULATION_NO_MEMORY;
    }
}

static void APIENTRY on_crossing(const GLdouble flat[3], void *tokens[4], const GLfloat weights[4],
                                 void **result, void *context)
{
    (void)flat;
    Tessellation *tessellation = context;
    Mesh *mesh = tessellation->mesh;
    *result = tokens[0];
    /* Only two vertices: they coincide, as at the ends of a bridge to a hole. Either will do. */
    if (!tokens[2] || !tokens[3]) {
        return;
    }
    Vertex ends[4];
    for (size_t i = 0; i < COUNT_OF(ends); i++) {
        ends[i] = mesh->vertices.items[index_of(tokens[i])];
    }
    if (ARRAY_PUSH(&mesh->vertices, vertex_blend(ends, weights, COUNT_OF(ends)))) {
        *result = token_of(mesh->vertices.count - 1);
    } else {
        tessellation->result = TRIANGULATION_NO_MEMORY;
    }
}

/* Asking for edge flags makes GLU send separate triangles rather than strips and fans. */
static void APIENTRY on_edge_flag(GLboolean flag)
{
    (void)flag;
}

static void APIENTRY on_error(GLenum error, void *context)
{
    Tessellation *tessellation = context;
    tessellation->result =
        error == GLU_OUT_OF_MEMORY ? TRIANGULATION_NO_MEMORY : TRIANGULATION_TANGLED;
}

/* GLU's tessellator is plain geometry, and needs no GL context. */
static Triangulation tessellate(Mesh *mesh, const Outline *outline)
{
    typedef void(APIENTRY * Callback)(void);
    GLUtesselator *tessellator = gluNewTess();
    if (!tessellator) {
        return TRIANGULATION_NO_MEMORY;
    }
    gluTessCallback(tessellator, GLU_TESS_VERTEX_DATA, (Callback)on_vertex);
    gluTessCallback(tessellator, GLU_TESS_COMBINE_DATA, (Callback)on_crossing);
    gluTessCallback(tessellator, GLU_TESS_EDGE_FLAG, (Callback)on_edge_flag);
    gluTessCallback(tessellator, GLU_TESS_ERROR_DATA, (Callback)on_error);
    gluTessNormal(tessellator, 0, 0, 1);

    const size_t first_index = mesh->indices.count;
    Tessellation tessellation = {mesh, TRIANGULATION_DONE};
    gluTessBeginPolygon(tessellator, &tessellation);
    gluTessBeginContour(tessellator);
    for (size_t i = 0; i < outline->count; i++) {
        const Flat point = outline_point(outline, i);
        gluTessVertex(tessellator, (GLdouble[]){point.x, point.y, 0},
                      token_of(outline->corners[i]));
    }
    gluTessEndContour(tessellator);
    gluTessEndPolygon(tessellator);
    gluDeleteTess(tessellator);
    if (tessellation.result != TRIANGULATION_DONE) {
        mesh->indices.count = first_index;
    }
    return tessellation.result;
}

/* A bow tie's two halves cancel in its normal; any corner with some area gives its plane. */
static vec3s any_corner_normal(const Mesh *mesh, const uint32_t *corners, size_t count)
{
    const Vertex *vertices = mesh->vertices.items;
    const vec3s apex = vertices[corners[0]].position;
    vec3s normal = glms_vec3_zero();
    for (size_t i = 2; i < count && vec3_is_zero(normal); i++) {
        normal = glms_vec3_cross(glms_vec3_sub(vertices[corners[i - 1]].position, apex),
                                 glms_vec3_sub(vertices[corners[i]].position, apex));
    }
    return vec3_direction(vec3_widen(normal));
}

Triangulation triangulate(Mesh *mesh, const uint32_t *corners, size_t count, vec3s normal)
{
    Outline outline = {.mesh = mesh, .corners = corners, .count = count};
    if (count == 3) {
        return add_fan(mesh, &outline, 0);
    }
    if (vec3_is_zero(normal)) {
        normal = any_corner_normal(mesh, corners, count);
    }
    outline.right = vec3_perpendicular(normal);
    outline.up = glms_vec3_cross(normal, outline.right);
    /* Every convex polygon fans from its first corner, and every simple quad from one of two. */
    for (size_t apex = 0; apex < 2; apex++) {
        if (fans_from(&outline, apex)) {
            return add_fan(mesh, &outline, apex);
        }
    }
    if (count > ALWAYS_CHEAP_CORNERS && is_tangled(&outline)) {
        return TRIANGULATION_TANGLED;
    }
    return tessellate(mesh, &outline);
}
