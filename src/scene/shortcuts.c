#include "scene/shortcuts.h"

#include "model/clusters.h"
#include "model/coarse.h"

enum { FEWEST_CLUSTERED_TRIANGLES = 20000 };
enum { SKETCH_TRIANGLES = 40000, FEWEST_COARSE_TRIANGLES = 1000 };

void shortcuts_add_clusters(Scene *scene)
{
    for (size_t o = 0; o < scene->objects.count; o++) {
        const Object *object = &scene->objects.items[o];
        const Material *materials = scene_object_materials(scene, object);
        Mesh *mesh = scene->meshes.items[object->mesh];
        for (size_t p = 0; p < mesh->parts.count; p++) {
            MeshPart *part = &mesh->parts.items[p];
            if (!part->clusters && part->primitive == PRIMITIVE_TRIANGLES &&
                part->index_count / 3 >= FEWEST_CLUSTERED_TRIANGLES &&
                !material_is_glass(&materials[part->material])) {
                part->clusters = clusters_create(mesh, part);
            }
        }
    }
}

static double triangles_placed(const Scene *scene)
{
    double indices = 0;
    for (size_t o = 0; o < scene->objects.count; o++) {
        indices += (double)scene->meshes.items[scene->objects.items[o].mesh]->indices.count;
    }
    return indices / 3;
}

void shortcuts_add_coarse_meshes(Scene *scene)
{
    const double share = SKETCH_TRIANGLES / (triangles_placed(scene) + 1);
    for (size_t m = 0; m < scene->meshes.count; m++) {
        Mesh *mesh = scene->meshes.items[m];
        const size_t triangles = mesh->indices.count / 3;
        const size_t wanted = (size_t)fmax(share * (double)triangles, FEWEST_COARSE_TRIANGLES);
        if (!mesh->coarse && triangles > 3 * wanted) {
            mesh->coarse = mesh_coarsen(mesh, wanted);
        }
    }
}
