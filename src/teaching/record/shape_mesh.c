#include "teaching/record/shape_mesh.h"

#include "teaching/record/lens.h"

#include <stdlib.h>

/* A triangle gains at most one corner from each plane. */
enum { MOST_CORNERS = 3 + 2 * (6 + MOST_CLIP_PLANES) };

typedef struct Piece {
    Vertex corners[MOST_CORNERS];
    size_t count;
} Piece;

static Mesh *create_mesh(Primitive primitive)
{
    Mesh *mesh = calloc(1, sizeof *mesh);
    if (mesh &&
        !ARRAY_PUSH(&mesh->parts, (MeshPart){.primitive = primitive, .has_normals = true})) {
        free(mesh);
        return NULL;
    }
    return mesh;
}

/* A line's or a point's corners are its primitive; a polygon's become a fan. */
static bool add_piece(Mesh *mesh, const Piece *piece)
{
    const size_t needed = primitive_corners(mesh->parts.items[0].primitive);
    const uint32_t first = (uint32_t)mesh->vertices.count;
    bool has_memory =
        piece->count < needed || ARRAY_APPEND(&mesh->vertices, piece->corners, piece->count);
    for (uint32_t i = 0; has_memory && i + needed <= piece->count; i++) {
        const uint32_t corners[] = {first, first + i + 1, first + i + 2};
        has_memory = ARRAY_APPEND(&mesh->indices, corners, needed);
    }
    return has_memory;
}

static void add_corner(Piece *piece, Vertex corner)
{
    if (piece->count < MOST_CORNERS) {
        piece->corners[piece->count++] = corner;
    }
}

/* Leaves what is in front of the plane in `piece`. */
static void split(Piece *piece, vec4s plane, Piece *behind)
{
    const Piece whole = *piece;
    piece->count = behind->count = 0;
    for (size_t i = 0; i < whole.count; i++) {
        const Vertex ends[] = {whole.corners[i], whole.corners[(i + 1) % whole.count]};
        const float from = lens_depth_within(plane, ends[0].position);
        const float to = lens_depth_within(plane, ends[1].position);
        const bool has_edge = whole.count > 2 || i + 1 < whole.count;
        add_corner(from >= 0 ? piece : behind, ends[0]);
        if (has_edge && (from >= 0) != (to >= 0)) {
            const float share = from / (from - to);
            const Vertex crossing = vertex_blend(ends, (const float[]){1 - share, share}, 2);
            add_corner(piece, crossing);
            add_corner(behind, crossing);
        }
    }
}

static bool is_kept_whole(const Shape *shape, size_t first, Cutting cutting)
{
    for (size_t p = 0; p < cutting.count; p++) {
        for (size_t c = 0; c < primitive_corners(shape->primitive); c++) {
            if (lens_depth_within(cutting.planes[p], shape_corner(shape, first + c)->position) <
                0) {
                return false;
            }
        }
    }
    return true;
}

static bool cut_primitive(const Shape *shape, size_t first, Cutting cutting, Mesh *kept, Mesh *lost)
{
    const size_t count = primitive_corners(shape->primitive);
    const Vertex *last = shape_corner(shape, first + count - 1);
    Piece piece;
    Piece behind;
    piece.count = count;
    for (size_t c = 0; c < count; c++) {
        const Vertex *corner = shape_corner(shape, first + c);
        piece.corners[c] = *corner;
        if (shape->state->manner.rasterizing.is_flat) {
            piece.corners[c].normal = last->normal;
            memcpy(piece.corners[c].color, last->color, sizeof last->color);
        }
    }
    bool has_memory = true;
    for (size_t p = 0; p < cutting.count && piece.count > 0; p++) {
        split(&piece, cutting.planes[p], &behind);
        has_memory &= p < cutting.first_shown || add_piece(lost, &behind);
    }
    return has_memory && add_piece(kept, &piece);
}

static Mesh *unless_empty(Mesh *mesh, bool is_wanted)
{
    if (mesh && is_wanted && mesh->indices.count > 0) {
        return mesh;
    }
    mesh_release(mesh);
    return NULL;
}

bool shape_mesh_cut(const Shape *shape, Cutting cutting, Mesh **kept, Mesh **lost)
{
    const size_t count = primitive_corners(shape->primitive);
    Mesh *inside = create_mesh(shape->primitive);
    Mesh *outside = create_mesh(shape->primitive);
    bool has_memory =
        inside && outside && ARRAY_APPEND(&inside->vertices, shape->vertices, shape->vertex_count);
    for (size_t first = 0; has_memory && first < shape->indices.count; first += count) {
        has_memory = is_kept_whole(shape, first, cutting)
                         ? ARRAY_APPEND(&inside->indices, shape->indices.items + first, count)
                         : cut_primitive(shape, first, cutting, inside, outside);
    }
    *kept = unless_empty(inside, has_memory);
    *lost = unless_empty(outside, has_memory);
    return has_memory;
}

void shape_mesh_place(Mesh *mesh, mat4s world_from_eye, bool turns_over)
{
    MeshPart *part = &mesh->parts.items[0];
    for (Vertex *vertex = mesh->vertices.items;
         vertex < mesh->vertices.items + mesh->vertices.count; vertex++) {
        vertex->position = transform_point(world_from_eye, vertex->position);
        vertex->normal = transform_direction(world_from_eye, vertex->normal);
    }
    uint32_t *indices = mesh->indices.items;
    for (size_t i = 0;
         turns_over && part->primitive == PRIMITIVE_TRIANGLES && i < mesh->indices.count; i += 3) {
        const uint32_t first = indices[i];
        indices[i] = indices[i + 1];
        indices[i + 1] = first;
    }
    part->index_count = mesh->indices.count;
    part->bounds = mesh->bounds = mesh->bulk = mesh_bounds_of(mesh, indices, mesh->indices.count);
    mesh->unit = 1;
}

static float shade_of(const Mesh *mesh, size_t first)
{
    static const vec3s TOWARD_LIGHT = {{0.37F, 0.74F, 0.56F}};
    const vec3s apex = mesh_corner(mesh, first)->position;
    const vec3s normal = vec3_direction(
        precise_cross(vec3_widen(glms_vec3_sub(mesh_corner(mesh, first + 1)->position, apex)),
                      vec3_widen(glms_vec3_sub(mesh_corner(mesh, first + 2)->position, apex))));
    return 0.5F + 0.5F * fminf(fabsf(glms_vec3_dot(normal, TOWARD_LIGHT)), 1);
}

bool shape_mesh_paint_facets(Mesh *mesh, vec4s color)
{
    const size_t count = mesh->indices.count;
    const bool has_faces = mesh->parts.items[0].primitive == PRIMITIVE_TRIANGLES;
    Vertex *corners = array_allocate(count, sizeof *corners);
    if (!corners) {
        return false;
    }
    for (size_t i = 0; i < count; i++) {
        const float shade = has_faces ? shade_of(mesh, i - i % 3) : 1;
        corners[i] = *mesh_corner(mesh, i);
        for (size_t c = 0; c < 4; c++) {
            corners[i].color[c] = (uint8_t)(UINT8_MAX * color.raw[c] * (c < 3 ? shade : 1));
        }
    }
    for (size_t i = 0; i < count; i++) {
        mesh->indices.items[i] = (uint32_t)i;
    }
    free(mesh->vertices.items);
    mesh->vertices.items = corners;
    mesh->vertices.count = mesh->vertices.capacity = count;
    mesh->parts.items[0].has_colors = true;
    return true;
}
