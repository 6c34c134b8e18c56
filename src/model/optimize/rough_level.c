#include "model/optimize/rough_level.h"

#include "model/optimize/level_mesh.h"
#include "model/optimize/simplifier.h"

#include <stdlib.h>

/* Notes a part that each vertex is in; and copies the triangles, if they are among other things. */
static bool survey(const Mesh *mesh, uint32_t *part_of, IndexList *triangles)
{
    const bool are_mixed =
        3 * mesh_primitive_count(mesh, PRIMITIVE_TRIANGLES) < mesh->indices.count;
    for (uint32_t p = 0; p < mesh->parts.count; p++) {
        const MeshPart *part = &mesh->parts.items[p];
        const uint32_t *indices = mesh->indices.items + part->first_index;
        if (part->primitive != PRIMITIVE_TRIANGLES || part->index_count == 0) {
            continue;
        }
        for (size_t i = 0; p > 0 && i < part->index_count; i++) {
            part_of[indices[i]] = p;
        }
        if (are_mixed && !ARRAY_APPEND(triangles, indices, part->index_count)) {
            return false;
        }
    }
    return true;
}

Mesh *rough_level_create(const Mesh *mesh, size_t wanted)
{
    uint32_t *part_of = array_allocate(mesh->vertices.count, sizeof *part_of);
    IndexList triangles = {0};
    LevelFaces faces = {0};
    bool going = part_of && survey(mesh, part_of, &triangles);
    const IndexList *all = triangles.count > 0 ? &triangles : &mesh->indices;
    Simplification job = {.positions = &mesh->vertices.items->position,
                          .stride = sizeof(Vertex),
                          .vertex_count = mesh->vertices.count,
                          .indices = all->items,
                          .index_count = all->count,
                          .wanted_count = size_min(3 * wanted, all->count),
                          .kept = malloc((all->count + 1) * sizeof(uint32_t))};
    going = going && job.kept && simplify_roughly(&job);
    for (size_t i = 0; going && i < job.kept_count; i += 3) {
        const uint32_t *at = job.kept + i;
        going = ARRAY_PUSH(&faces, (LevelFace){{at[0], at[1], at[2]}, part_of[at[0]]});
    }
    Mesh *level = going && faces.count > 0 ? level_mesh_create_rough(mesh, &faces) : NULL;
    free(part_of);
    free(triangles.items);
    free(job.kept);
    free(faces.items);
    return level;
}
