#include "scene/summary.h"

#include "scene/pose.h"

#include <stdlib.h>

static void measure_as_placed(const Pose *pose, Summary *summary)
{
    Box bounds = box_empty();
    for (size_t s = 0; s < pose->surfaces.count; s++) {
        const Surface *surface = &pose->surfaces.items[s];
        const MeshPart *part = surface->part;
        summary->area += mesh_part_area(surface->mesh, part, surface->world_from_mesh);
        for (size_t i = 0; i < part->index_count; i++) {
            const vec3s position = mesh_corner(surface->mesh, part->first_index + i)->position;
            bounds = box_with_point(bounds, transform_point(surface->world_from_mesh, position));
        }
    }
    summary->size = box_is_empty(bounds) ? (Precise3){{0}} : vec3_widen(box_size(bounds));
}

static void measure_as_written(const Mesh *mesh, Summary *summary)
{
    for (size_t i = 0; i < mesh->parts.count; i++) {
        summary->area += mesh_part_area(mesh, &mesh->parts.items[i], glms_mat4_identity()) *
                         mesh->unit * mesh->unit;
    }
    summary->size = mesh->size;
}

static bool count_objects(const Scene *scene, Summary *summary)
{
    bool *listed = array_allocate(scene->meshes.count, sizeof *listed);
    bool complete = listed != NULL;
    for (size_t o = 0; complete && o < scene->objects.count; o++) {
        const Object *object = &scene->objects.items[o];
        const Mesh *mesh = scene->meshes.items[object->mesh];
        if (object->is_backdrop) {
            continue;
        }
        summary->faces += mesh->face_count;
        for (Primitive primitive = 0; primitive < PRIMITIVE_KINDS; primitive++) {
            summary->primitives[primitive] += mesh_primitive_count(mesh, primitive);
        }
        const bool is_new = object->materials || !listed[object->mesh];
        listed[object->mesh] |= !object->materials;
        for (size_t i = 0; complete && is_new && i < mesh->materials.count; i++) {
            complete = ARRAY_PUSH(&summary->materials, &scene_object_materials(scene, object)[i]);
        }
    }
    free(listed);
    return complete;
}

bool summary_of(const Scene *scene, Summary *summary)
{
    *summary = (Summary){.up = scene->up};
    Pose pose = {0};
    const bool complete = count_objects(scene, summary) &&
                          (scene->is_studio || pose_update(&pose, scene, (Moment){0}));
    if (scene->is_studio) {
        measure_as_written(scene->meshes.items[0], summary);
    } else {
        measure_as_placed(&pose, summary);
    }
    pose_release(&pose);
    return complete;
}
