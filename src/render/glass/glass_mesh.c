#include "render/glass/glass_mesh.h"

#include <stdlib.h>

bool surface_is_sorted_glass(const Surface *surface)
{
    return surface->part->primitive == PRIMITIVE_TRIANGLES &&
           material_is_glass(surface->material) && !material_is_invisible(surface->material);
}

static bool add_vertex(GlassMesh *glass, const Surface *surface, uint32_t index, mat4s for_normals)
{
    Vertex vertex = surface->mesh->vertices.items[index];
    vertex.position = transform_point(surface->world_from_mesh, vertex.position);
    vertex.normal = glms_vec3_normalize(transform_direction(for_normals, vertex.normal));
    if (!surface_shows_vertex_alpha(surface)) {
        vertex.color[3] = (uint8_t)(surface->material->opacity * 255 + 0.5F);
    }
    if (glass->has_tangents) {
        const vec4s own =
            surface->mesh->tangents ? surface->mesh->tangents[index] : glms_vec4_one();
        const vec3s along = transform_direction(surface->world_from_mesh, glms_vec3(own));
        if (!ARRAY_PUSH(&glass->tangents, glms_vec4(glms_vec3_normalize(along),
                                                    surface->mirrored ? -own.w : own.w))) {
            return false;
        }
    }
    return ARRAY_PUSH(&glass->vertices, vertex);
}

/* `copies` says, for each of the mesh's vertices, which glass vertex was made from it, plus 1. */
static bool add_surface(GlassMesh *glass, const Pose *pose, uint32_t index, uint32_t *copies)
{
    const Surface *surface = &pose->surfaces.items[index];
    const uint32_t *indices = surface->mesh->indices.items + surface->part->first_index;
    const mat4s for_normals = transform_for_normals(surface->world_from_mesh);
    const size_t first_own = glass->vertices.count;
    for (size_t i = 0; i < surface->part->index_count; i += 3) {
        GlassTriangle triangle = {.surface = index};
        for (size_t c = 0; c < 3; c++) {
            const uint32_t original = indices[i + (surface->mirrored ? 2 - c : c)];
            if (copies[original] <= first_own) {
                if (!add_vertex(glass, surface, original, for_normals)) {
                    return false;
                }
                copies[original] = (uint32_t)glass->vertices.count;
            }
            triangle.corners[c] = copies[original] - 1;
        }
        if (!ARRAY_PUSH(&glass->triangles, triangle)) {
            return false;
        }
    }
    return true;
}

bool glass_mesh_gather(GlassMesh *glass, const Pose *pose, bool moving)
{
    static const double FLOAT_ROUNDING = 1e-6;
    size_t most_vertices = 0;
    glass->tolerance = 0;
    for (size_t i = 0; i < pose->surfaces.count; i++) {
        const Surface *surface = &pose->surfaces.items[i];
        if (surface_is_sorted_glass(surface)) {
            const size_t count = surface->moves == moving ? surface->mesh->vertices.count : 0;
            const Box bulk = surface_bulk(surface);
            const double reach = box_is_empty(bulk) ? 0
                                                    : fmax(precise_largest(vec3_widen(bulk.low)),
                                                           precise_largest(vec3_widen(bulk.high)));
            most_vertices = count > most_vertices ? count : most_vertices;
            glass->has_tangents |= surface->material->maps[MAP_BUMP].image != NULL;
            glass->tolerance = fmax(glass->tolerance, FLOAT_ROUNDING * reach);
        }
    }
    uint32_t *copies = array_allocate(most_vertices, sizeof *copies);
    bool complete = copies != NULL;
    for (uint32_t i = 0; complete && i < pose->surfaces.count; i++) {
        const Surface *surface = &pose->surfaces.items[i];
        complete = surface->moves != moving || !surface_is_sorted_glass(surface) ||
                   add_surface(glass, pose, i, copies);
    }
    free(copies);
    return complete;
}

GlassMark glass_mesh_mark(const GlassMesh *glass)
{
    return (GlassMark){glass->vertices.count, glass->triangles.count};
}

void glass_mesh_rewind(GlassMesh *glass, GlassMark mark)
{
    for (size_t i = 0; i < mark.triangles && mark.triangles < glass->triangles.count; i++) {
        GlassTriangle *triangle = &glass->triangles.items[i];
        triangle->halves = triangle->halves < mark.triangles ? triangle->halves : 0;
    }
    glass->vertices.count = mark.vertices;
    glass->tangents.count = glass->has_tangents ? mark.vertices : 0;
    glass->triangles.count = mark.triangles;
}

void glass_mesh_release(GlassMesh *glass)
{
    free(glass->vertices.items);
    free(glass->tangents.items);
    free(glass->triangles.items);
    *glass = (GlassMesh){0};
}

Precise3 glass_area_vector(const GlassMesh *glass, size_t triangle)
{
    const Precise3 apex = vec3_widen(glass_corner(glass, triangle, 0));
    return precise_cross(precise_subtract(vec3_widen(glass_corner(glass, triangle, 1)), apex),
                         precise_subtract(vec3_widen(glass_corner(glass, triangle, 2)), apex));
}

Plane glass_plane(const GlassMesh *glass, size_t triangle)
{
    const Precise3 area = glass_area_vector(glass, triangle);
    const double length = precise_length(area);
    const Precise3 normal = precise_scale(area, length > 0 ? 1 / length : 0);
    return (Plane){normal, precise_dot(normal, vec3_widen(glass_corner(glass, triangle, 0)))};
}

Precise3 glass_distances(const GlassMesh *glass, size_t triangle, Plane plane)
{
    Precise3 distances;
    for (size_t c = 0; c < 3; c++) {
        const double distance =
            precise_dot(plane.normal, vec3_widen(glass_corner(glass, triangle, c))) - plane.offset;
        distances.raw[c] = fabs(distance) > glass->tolerance ? distance : 0;
    }
    return distances;
}
