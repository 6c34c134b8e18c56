#include "teaching/tap/evaluators.h"

#include "teaching/tap/snapshot.h"

#include <stdlib.h>

enum { HIGHEST_ORDER = 32 };

/* A curve is a surface with one row of points. */
typedef struct BezierMap {
    int size; /* of a point; 0 if the map is off */
    GLint orders[2];
    float domain[4]; /* u1, u2, v1, v2 */
    float points[HIGHEST_ORDER * HIGHEST_ORDER * 4];
} BezierMap;

typedef struct Evaluator {
    BezierMap position, normal, texcoord, color;
    float grid[4];
    GLint steps[2];
} Evaluator;

typedef struct Evaluators {
    Evaluator curve, surface;
    bool makes_normals;
} Evaluators;

/* Of `count` maps that have ever more coordinates, the last that is on. */
static void read_map(BezierMap *map, GLenum first, int first_size, int count)
{
    map->size = 0;
    for (int i = count - 1; i >= 0 && map->size == 0; i--) {
        const GLenum target = first + (GLenum)i;
        if (!real_is_on(target)) {
            continue;
        }
        map->orders[1] = 1;
        map->domain[2] = 0;
        map->domain[3] = 1;
        REAL(glGetMapiv)(target, GL_ORDER, map->orders);
        if (int_max(map->orders[0], map->orders[1]) <= HIGHEST_ORDER) {
            map->size = first_size + i;
            REAL(glGetMapfv)(target, GL_DOMAIN, map->domain);
            REAL(glGetMapfv)(target, GL_COEFF, map->points);
        }
    }
}

static void read_evaluator(Evaluator *evaluator, bool is_surface)
{
    const GLenum shift = is_surface ? GL_MAP2_COLOR_4 - GL_MAP1_COLOR_4 : 0;
    read_map(&evaluator->position, GL_MAP1_VERTEX_3 + shift, 3, 2);
    read_map(&evaluator->normal, GL_MAP1_NORMAL + shift, 3, 1);
    read_map(&evaluator->texcoord, GL_MAP1_TEXTURE_COORD_1 + shift, 1, 4);
    read_map(&evaluator->color, GL_MAP1_COLOR_4 + shift, 4, 1);
    evaluator->steps[1] = 1;
    REAL(glGetFloatv)(is_surface ? GL_MAP2_GRID_DOMAIN : GL_MAP1_GRID_DOMAIN, evaluator->grid);
    REAL(glGetIntegerv)
    (is_surface ? GL_MAP2_GRID_SEGMENTS : GL_MAP1_GRID_SEGMENTS, evaluator->steps);
}

bool evaluators_refresh(Context *context)
{
    if (!context->evaluators) {
        context->evaluators = calloc(1, sizeof *context->evaluators);
    }
    if (context->evaluators && (context->snapshot.stale & CHANGES_EVALUATORS)) {
        read_evaluator(&context->evaluators->curve, false);
        read_evaluator(&context->evaluators->surface, true);
        context->evaluators->makes_normals = real_is_on(GL_AUTO_NORMAL);
        context->snapshot.stale &= ~(Changes)CHANGES_EVALUATORS;
        real_drop_errors();
    }
    return context->evaluators != NULL;
}

/* The Bernstein polynomials of one order at t, and their slopes. */
typedef struct Basis {
    float weights[HIGHEST_ORDER], slopes[HIGHEST_ORDER];
} Basis;

static Basis basis_of(int order, float t)
{
    Basis basis = {.weights = {1}};
    for (int degree = 1; degree < order; degree++) {
        for (int i = degree; i >= 0; i--) {
            const float before = i > 0 ? basis.weights[i - 1] : 0;
            basis.slopes[i] = (float)degree * (before - basis.weights[i]);
            basis.weights[i] = t * before + (1 - t) * basis.weights[i];
        }
    }
    return basis;
}

typedef struct MapPoint {
    vec4s value, along_u, along_v;
} MapPoint;

static MapPoint map_at(const BezierMap *map, vec2s at)
{
    const float *domain = map->domain;
    const Basis u = basis_of(map->orders[0], (at.x - domain[0]) / (domain[1] - domain[0]));
    const Basis v = basis_of(map->orders[1], (at.y - domain[2]) / (domain[3] - domain[2]));
    const float *next = map->points;
    MapPoint sum = {{{0}}, {{0}}, {{0}}};
    for (int i = 0; i < map->orders[0]; i++) {
        for (int j = 0; j < map->orders[1]; j++, next += map->size) {
            vec4s point = {{0, 0, 0, 1}};
            memcpy(point.raw, next, (size_t)map->size * sizeof *next);
            sum.value = glms_vec4_muladds(point, u.weights[i] * v.weights[j], sum.value);
            sum.along_u = glms_vec4_muladds(point, u.slopes[i] * v.weights[j], sum.along_u);
            sum.along_v = glms_vec4_muladds(point, u.weights[i] * v.slopes[j], sum.along_v);
        }
    }
    return sum;
}

/* Of x/w, y/w and z/w, up to a positive factor. */
static vec3s tangent_of(vec4s point, vec4s slope)
{
    return glms_vec3_sub(glms_vec3_scale(glms_vec3(slope), point.w),
                         glms_vec3_scale(glms_vec3(point), slope.w));
}

uint32_t evaluators_apply(const Evaluators *evaluators, VertexRecord *record)
{
    const bool is_surface =
        record->evaluation == ON_SURFACE || record->evaluation == ON_SURFACE_GRID;
    const Evaluator *evaluator = is_surface ? &evaluators->surface : &evaluators->curve;
    Vertex *vertex = &record->vertex;
    vec2s at = glms_vec2(vertex->position);
    for (size_t i = 0; i < 2 && record->evaluation >= ON_CURVE_GRID; i++) {
        at.raw[i] = glm_lerp(evaluator->grid[2 * i], evaluator->grid[2 * i + 1],
                             at.raw[i] / (float)evaluator->steps[i]);
    }
    record->evaluation = EVALUATED_ALREADY;
    if (evaluator->position.size == 0) {
        vertex->position = glms_vec3_broadcast(NAN); /* OpenGL makes no vertex */
        return 0;
    }
    const MapPoint point = map_at(&evaluator->position, at);
    uint32_t given = 0;
    vertex->position = glms_vec3_divs(glms_vec3(point.value), point.value.w);
    if (is_surface && evaluators->makes_normals) {
        vertex->normal = glms_vec3_normalize(glms_vec3_cross(
            tangent_of(point.value, point.along_u), tangent_of(point.value, point.along_v)));
        given |= HAS_NORMAL;
    } else if (evaluator->normal.size > 0) {
        vertex->normal = glms_vec3(map_at(&evaluator->normal, at).value);
        given |= HAS_NORMAL;
    }
    if (evaluator->texcoord.size > 0) {
        vertex->texcoord = glms_vec2(glms_vec3(map_at(&evaluator->texcoord, at).value));
        given |= HAS_TEXCOORD;
    }
    if (evaluator->color.size > 0) {
        color_to_bytes(map_at(&evaluator->color, at).value, vertex->color);
        given |= HAS_COLOR;
    }
    return given;
}
