#include "scene/core/optimizations.h"

#include "model/optimize/cloud_layers.h"
#include "model/optimize/duplicate_faces.h"
#include "model/optimize/solid.h"

enum { FEWEST_CLUSTERED_POINTS = 100000 };

/* For a mesh's small parts together, each of which takes tables as long as the whole mesh. */
enum { MOST_VERTICES_CHECKED = 20000000 };

/* Outside the studio, another object may have triangles in the same place. */
Freedom scene_freedom_of(const Scene *scene, const Mesh *mesh)
{
    if (mesh_has_duplicate_faces(mesh)) {
        return FREE_TO_CUT;
    }
    return scene->is_studio || scene->objects.count == 1 ? FREE_TO_STRIP : FREE_TO_SORT;
}

static void add_clusters_for(Scene *scene, const Object *object, bool is_first_use)
{
    const Material *materials = scene_object_materials(scene, object);
    Mesh *mesh = scene->meshes.items[object->mesh];
    bool is_known = false;
    Freedom freedom = FREE_TO_CUT;
    for (size_t p = 0; p < mesh->parts.count; p++) {
        MeshPart *part = &mesh->parts.items[p];
        if (part->clusters || part->primitive == PRIMITIVE_LINES ||
            material_is_glass(&materials[part->material])) {
            continue;
        }
        if (part->primitive == PRIMITIVE_POINTS) {
            const bool is_large = part->index_count >= FEWEST_CLUSTERED_POINTS && part->spacing > 0;
            part->clusters = is_large ? cloud_layers_create(mesh, part) : NULL;
        } else if (part->index_count / 3 >= FEWEST_CLUSTERED_TRIANGLES) {
            freedom = is_known ? freedom : scene_freedom_of(scene, mesh);
            is_known = true;
            part->clusters = clusters_create(mesh, part, freedom);
            part->is_solid = part->clusters && part->clusters->is_solid;
        } else if (is_first_use &&
                   mesh->parts.count <= MOST_VERTICES_CHECKED / mesh->vertices.count) {
            part->is_solid = part_is_solid(mesh, part);
        }
    }
}

void scene_add_clusters(Scene *scene)
{
    /* Meshes are numbered in the order of their first use. */
    for (size_t i = 0, unused = 0; i < scene->objects.count; i++) {
        const Object *object = &scene->objects.items[i];
        add_clusters_for(scene, object, object->mesh >= unused);
        unused = object->mesh >= unused ? object->mesh + 1 : unused;
    }
}
