#include "teaching/record/assembly.h"

#include "render/gpu/gl.h"
#include "teaching/record/lens.h"
#include "teaching/record/raster.h"

typedef struct Assembly {
    Shape *shapes;
    const RunRecord *run;
    RunSource source;
    bool has_memory;
} Assembly;

static uint32_t vertex_at(const Assembly *assembly, uint32_t place)
{
    const RunRecord *run = assembly->run;
    return run->first + (run->first_index == NO_INDICES
                             ? place
                             : assembly->source.indices[run->first_index + place]);
}

static bool is_usable(const Assembly *assembly, uint32_t place)
{
    const uint32_t vertex = vertex_at(assembly, place);
    return vertex < assembly->shapes->vertex_count &&
           !isnan(assembly->shapes->vertices[vertex].position.x);
}

/* `places` are in the run. */
static void add(Assembly *assembly, Primitive primitive, const uint32_t *places)
{
    uint32_t corners[3];
    const size_t count = primitive_corners(primitive);
    for (size_t i = 0; i < count; i++) {
        if (!is_usable(assembly, places[i])) {
            return;
        }
        corners[i] = vertex_at(assembly, places[i]);
    }
    assembly->has_memory &= ARRAY_APPEND(&assembly->shapes[primitive].indices, corners, count);
}

/* Its corners in their order, turned so that the one that flat shading takes is the last. With no
 * list of them, it is the whole run, and that is its first. */
typedef struct Polygon {
    const uint32_t *places;
    uint32_t count;
} Polygon;

static uint32_t corner_of(Polygon polygon, uint32_t corner)
{
    return polygon.places ? polygon.places[corner % polygon.count] : (corner + 1) % polygon.count;
}

static bool is_front(const Assembly *assembly, Polygon polygon)
{
    const Shape *shape = assembly->shapes;
    double facing = 0;
    for (uint32_t i = 0; i + 2 < polygon.count; i++) {
        const uint32_t places[] = {corner_of(polygon, i), corner_of(polygon, i + 1),
                                   corner_of(polygon, polygon.count - 1)};
        if (is_usable(assembly, places[0]) && is_usable(assembly, places[1]) &&
            is_usable(assembly, places[2])) {
            facing +=
                lens_facing(&shape->lens, shape->vertices[vertex_at(assembly, places[0])].position,
                            shape->vertices[vertex_at(assembly, places[1])].position,
                            shape->vertices[vertex_at(assembly, places[2])].position);
        }
    }
    return (facing > 0) == (shape->state->manner.rasterizing.front_face != GL_CW);
}

/* GL_NONE if it is an outline that is culled. Filled ones are left to the card. */
static GlChoice mode_of(const Assembly *assembly, Polygon polygon)
{
    const StateRecord *state = assembly->shapes->state;
    if (!shape_is_geometry(assembly->shapes) ||
        (state->polygon_modes[0] == GL_FILL && state->polygon_modes[1] == GL_FILL)) {
        return GL_FILL;
    }
    const bool front = is_front(assembly, polygon);
    const bool is_culled = raster_culls(&state->manner.rasterizing, !front);
    const GlChoice mode = state->polygon_modes[!front];
    return is_culled && mode != GL_FILL ? GL_NONE : mode;
}

static void add_polygon(Assembly *assembly, Polygon polygon)
{
    const GlChoice mode = mode_of(assembly, polygon);
    const GlChoice kind = assembly->run->mode;
    const bool is_clockwise = assembly->shapes->state->manner.rasterizing.front_face == GL_CW;
    const bool has_edge_flags = kind == GL_TRIANGLES || kind == GL_QUADS || kind == GL_POLYGON;
    for (uint32_t i = 0; i < polygon.count; i++) {
        const uint32_t here = corner_of(polygon, i);
        const uint32_t next = corner_of(polygon, i + 1);
        if (mode == GL_FILL && i + 2 < polygon.count) {
            add(assembly, PRIMITIVE_TRIANGLES,
                (const uint32_t[]){is_clockwise ? next : here, is_clockwise ? here : next,
                                   corner_of(polygon, polygon.count - 1)});
        } else if ((mode == GL_LINE || mode == GL_POINT) && is_usable(assembly, here) &&
                   !(has_edge_flags &&
                     assembly->source.given[vertex_at(assembly, here)].hides_edge)) {
            add(assembly, mode == GL_LINE ? PRIMITIVE_LINES : PRIMITIVE_POINTS,
                (const uint32_t[]){here, next});
        }
    }
}

/* OpenGL leaves the diagonal to the driver, and it shows in the shading. These are Mesa's. Flat
 * shading needs the last corner in both halves. */
static void add_quad(Assembly *assembly, uint32_t first)
{
    const Shape *shape = assembly->shapes;
    const bool is_cut_from_last = shape->state->manner.rasterizing.is_flat ||
                                  shape->draw->list_site || shape->draw->is_indexed;
    uint32_t places[4];
    for (uint32_t i = 0; i < COUNT_OF(places); i++) {
        places[i] = first + (is_cut_from_last ? i : (i + 1) % 4);
    }
    add_polygon(assembly, (Polygon){places, COUNT_OF(places)});
}

/* What the vertex at that place completes, if anything. */
static void add_ending_at(Assembly *assembly, uint32_t i)
{
    const GlChoice mode = assembly->run->mode;
    const uint32_t odd = i % 2;
    if (mode == GL_POINTS) {
        add(assembly, PRIMITIVE_POINTS, &i);
    } else if (mode <= GL_LINE_STRIP && i >= 1 && (mode != GL_LINES || odd)) {
        add(assembly, PRIMITIVE_LINES, (const uint32_t[]){i - 1, i});
    } else if (mode == GL_TRIANGLES && i % 3 == 2) {
        add_polygon(assembly, (Polygon){(const uint32_t[]){i - 2, i - 1, i}, 3});
    } else if (mode == GL_TRIANGLE_STRIP && i >= 2) {
        add_polygon(assembly, (Polygon){(const uint32_t[]){i - 2 + odd, i - 1 - odd, i}, 3});
    } else if (mode == GL_TRIANGLE_FAN && i >= 2) {
        add_polygon(assembly, (Polygon){(const uint32_t[]){0, i - 1, i}, 3});
    } else if (mode == GL_QUADS && i % 4 == 3) {
        add_quad(assembly, i - 3);
    } else if (mode == GL_QUAD_STRIP && i >= 3 && odd) {
        add_polygon(assembly, (Polygon){(const uint32_t[]){i - 1, i - 3, i - 2, i}, 4});
    }
}

bool assembly_add_run(Shape shapes[PRIMITIVE_KINDS], const RunRecord *run, RunSource source)
{
    Assembly assembly = {shapes, run, source, true};
    for (uint32_t i = 0; i < run->count; i++) {
        add_ending_at(&assembly, i);
    }
    if (run->mode == GL_LINE_LOOP && run->count >= 2) {
        add(&assembly, PRIMITIVE_LINES, (const uint32_t[]){run->count - 1, 0});
    } else if (run->mode == GL_POLYGON && run->count >= 3) {
        add_polygon(&assembly, (Polygon){NULL, run->count});
    }
    return assembly.has_memory;
}
