#include "scene/core/summary.h"

#include "scene/core/pose.h"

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
    summary->plates = mesh->plates.count;
}

static bool count_objects(const Scene *scene, Summary *summary)
{
    bool *listed = array_allocate(scene->meshes.count, sizeof *listed);
    bool complete = listed != NULL;
    for (size_t o = 0; complete && o < scene->objects.count; o++) {
        const Object *object = &scene->objects.items[o];
        const Mesh *mesh = scene->meshes.items[object->mesh];
        if (object->is_backdrop || object->is_aid) {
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

static bool enclose_as_placed(const Pose *pose, Enclosure *sum)
{
    const Scene *scene = pose->scene;
    Enclosure *of_mesh = array_allocate(scene->meshes.count, sizeof *of_mesh);
    bool going = of_mesh != NULL;
    *sum = (Enclosure){.is_watertight = scene->meshes.count > 0};
    for (size_t m = 0; going && sum->is_watertight && m < scene->meshes.count; m++) {
        going = mesh_enclosure(scene->meshes.items[m], &of_mesh[m]);
        sum->is_watertight = of_mesh[m].is_watertight;
    }
    for (size_t s = 0; going && s < pose->surfaces.count; s++) {
        const Surface *surface = &pose->surfaces.items[s];
        if (surface->part == surface->mesh->parts.items) {
            sum->volume += of_mesh[surface->object->mesh].volume *
                           fabs((double)glms_mat3_det(glms_mat4_pick3(surface->world_from_mesh)));
        }
    }
    free(of_mesh);
    return going;
}

bool summary_enclosure(const Scene *scene, Enclosure *enclosure)
{
    if (scene->is_studio) {
        const Mesh *mesh = scene->meshes.items[0];
        const bool is_measured = mesh_enclosure(mesh, enclosure);
        enclosure->volume *= mesh->unit * mesh->unit * mesh->unit;
        return is_measured;
    }
    Pose pose = {0};
    const bool is_measured =
        pose_update(&pose, scene, (Moment){0}) && enclose_as_placed(&pose, enclosure);
    pose_release(&pose);
    return is_measured;
}
