#include "teaching/lesson/own_model.h"

#include "scene/core/pose.h"

static const float TEAPOT_LENGTH = 2.4F;

static bool add_triangles(OwnModel *model, const Surface *surface, Box within)
{
    const MeshPart *part = surface->part;
    const mat4s for_normals = transform_for_normals(surface->world_from_mesh);
    for (size_t i = 0; i < part->index_count; i += 3) {
        PlainVertex corners[3];
        bool is_within = true;
        for (size_t c = 0; c < 3; c++) {
            const Vertex *vertex =
                mesh_corner(surface->mesh, part->first_index + i + (surface->mirrored ? 2 - c : c));
            corners[c] =
                (PlainVertex){vertex->texcoord,
                              glms_vec3_normalize(transform_direction(for_normals, vertex->normal)),
                              transform_point(surface->world_from_mesh, vertex->position)};
            is_within &= box_holds(within, corners[c].position);
        }
        if (is_within && !ARRAY_APPEND(model, corners, 3)) {
            return false;
        }
    }
    return true;
}

/* Lessons draw only triangles, so each of some of the points becomes a speck. */
static bool add_specks(OwnModel *model, const Surface *surface)
{
    enum { MOST_SPECKS = 100000 };
    const MeshPart *part = surface->part;
    const size_t stride = part->index_count / MOST_SPECKS + 1;
    const float size = box_radius(surface_bulk(surface)) / 80;
    for (size_t i = 0; i < part->index_count; i += stride) {
        const vec3s at = transform_point(
            surface->world_from_mesh, mesh_corner(surface->mesh, part->first_index + i)->position);
        for (size_t axis = 0; axis < 3; axis++) {
            PlainVertex corner = {.normal = glms_vec3_normalize(glms_vec3_one()), .position = at};
            corner.position.raw[axis] += size;
            if (!ARRAY_PUSH(model, corner)) {
                return false;
            }
        }
    }
    return true;
}

static void stand_at_origin(OwnModel *model)
{
    Box box = box_empty();
    for (size_t i = 0; i < model->count; i++) {
        box = box_with_point(box, model->items[i].position);
    }
    const vec3s foot = vec3_of(box_center(box).x, box.low.y, box_center(box).z);
    /* Tall things must fit in a picture that was framed for a wide one. */
    const float scale =
        TEAPOT_LENGTH / fmaxf(fmaxf(glms_vec3_max(box_size(box)), 1.3F * box_size(box).y), FLT_MIN);
    for (size_t i = 0; i < model->count; i++) {
        model->items[i].position =
            glms_vec3_scale(glms_vec3_sub(model->items[i].position, foot), scale);
    }
}

bool own_model_from(OwnModel *model, const Scene *scene, bool is_world)
{
    const vec3s reach = glms_vec3_broadcast(is_world ? scene->camera.distance / 2 : INFINITY);
    const Box within = {glms_vec3_sub(scene->camera.target, reach),
                        glms_vec3_add(scene->camera.target, reach)};
    Pose pose = {0};
    bool is_done = pose_update(&pose, scene, (Moment){0});
    for (size_t i = 0; is_done && i < pose.surfaces.count; i++) {
        const Surface *surface = &pose.surfaces.items[i];
        /* Without their images, leaves would be squares. */
        if (surface->part->primitive == PRIMITIVE_TRIANGLES && !surface->object->is_backdrop &&
            !(is_world && material_is_cut_out(surface->material))) {
            is_done = add_triangles(model, surface, within);
        } else if (surface->part->primitive != PRIMITIVE_TRIANGLES && !is_world) {
            is_done = add_specks(model, surface);
        }
    }
    pose_release(&pose);
    stand_at_origin(model);
    return is_done;
}
