#include "scene/optimizations.h"

#include "optimize/cluster_build.h"
#include "optimize/duplicate_faces.h"
#include "optimize/simplify.h"
#include "optimize/solid.h"

#include <stdlib.h>

enum { FEWEST_CLUSTERED_TRIANGLES = 20000 };

/* For a mesh's small parts together, each of which takes tables as long as the whole mesh. */
enum { MOST_VERTICES_CHECKED = 20000000 };

/* For the whole preview; and the least for one mesh, in all its places and in each. */
enum { PREVIEW_TRIANGLES = 40000, FEWEST_IN_ALL = 1000, FEWEST_IN_EACH = 24 };

/* Outside the studio, another object may have triangles in the same place. */
static Freedom freedom_of(const Scene *scene, const Mesh *mesh)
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
        if (part->clusters || part->primitive != PRIMITIVE_TRIANGLES ||
            material_is_glass(&materials[part->material])) {
            continue;
        }
        if (part->index_count / 3 >= FEWEST_CLUSTERED_TRIANGLES) {
            freedom = is_known ? freedom : freedom_of(scene, mesh);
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

void scene_add_low_detail(Scene *scene)
{
    double *uses = array_allocate(scene->meshes.count, sizeof *uses);
    double placed = 1;
    for (size_t o = 0; uses && o < scene->objects.count; o++) {
        const size_t m = scene->objects.items[o].mesh;
        uses[m]++;
        placed += (double)scene->meshes.items[m]->indices.count / 3;
    }
    for (size_t m = 0; uses && m < scene->meshes.count; m++) {
        Mesh *mesh = scene->meshes.items[m];
        const double triangles = (double)mesh->indices.count / 3;
        const double fewest = fmax(FEWEST_IN_ALL / fmax(uses[m], 1), FEWEST_IN_EACH);
        const double wanted = fmax(PREVIEW_TRIANGLES * triangles / placed, fewest);
        if (!mesh->low_detail && triangles > 3 * wanted) {
            mesh->low_detail = mesh_simplify(mesh, (size_t)wanted);
        }
    }
    free(uses);
}
