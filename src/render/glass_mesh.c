#include "render/glass_mesh.h"

#include <stdlib.h>

bool surface_is_sorted_glass(const Surface *surface)
{
    return surface->part->primitive == PRIMITIVE_TRIANGLES &&
           material_is_glass(surface->material) && !material_is_invisible(surface->material);
}

static bool add_vertex(GlassMesh *glass, const Surface *surface, uint32_t index, mat4s for_normals,
                       bool with_tangent)
{
    Vertex vertex = surface->mesh->vertices.items[index];
    vertex.position = transform_point(surface->world_from_mesh, vertex.position);
    vertex.normal = glms_vec3_normalize(transform_direction(for_normals, vertex.normal));
    vertex.color[3] = (uint8_t)(surface->material->opacity * 255 + 0.5F);
    if (with_tangent) {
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
static bool add_surface(GlassMesh *glass, const Pose *pose, uint32_t index, uint32_t *copies,
                        bool with_tangents)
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
                if (!add_vertex(glass, surface, original, for_normals, with_tangents)) {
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

bool glass_mesh_gather(GlassMesh *glass, const Pose *pose)
{
    glass->vertices.count = glass->tangents.count = glass->triangles.count = 0;
    size_t most_vertices = 0;
    bool with_tangents = false;
    for (size_t i = 0; i < pose->surfaces.count; i++) {
        const Surface *surface = &pose->surfaces.items[i];
        if (surface_is_sorted_glass(surface)) {
            const size_t count = surface->mesh->vertices.count;
            most_vertices = count > most_vertices ? count : most_vertices;
            with_tangents |= surface->material->maps[MAP_BUMP].image != NULL;
        }
    }
    uint32_t *copies = array_allocate(most_vertices, sizeof *copies);
    bool complete = copies != NULL;
    for (uint32_t i = 0; complete && i < pose->surfaces.count; i++) {
        complete = !surface_is_sorted_glass(&pose->surfaces.items[i]) ||
                   add_surface(glass, pose, i, copies, with_tangents);
    }
    free(copies);
    return complete;
}

void glass_mesh_release(GlassMesh *glass)
{
    free(glass->vertices.items);
    free(glass->tangents.items);
    free(glass->triangles.items);
    *glass = (GlassMesh){0};
}
