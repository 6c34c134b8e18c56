#include "scene/core/pose.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* A matrix whose translation is kept in doubles, so that a step of millions followed by a model
 * that stands millions the other way still lands on the millimetre. */
typedef struct Placement {
    mat4s linear;
    Precise3 offset;
    bool moves;
} Placement;

static Placement translated(Placement placement, Precise3 by)
{
    for (int axis = 0; axis < 3; axis++) {
        const Precise3 column = vec3_widen(glms_vec3(placement.linear.col[axis]));
        placement.offset = precise_add(placement.offset, precise_scale(column, by.raw[axis]));
    }
    return placement;
}

static Placement rotated(Placement placement, float degrees, Precise3 axis)
{
    placement.linear =
        glms_mat4_mul(placement.linear, transform_rotation(degrees, vec3_direction(axis)));
    return placement;
}

static Placement scaled(Placement placement, vec3s factors)
{
    placement.linear = glms_scale(placement.linear, factors);
    return placement;
}

static Placement on_path(Placement placement, const Step *step, const Pose *pose)
{
    const double seconds = pose->moment.seconds + step->start * step->period_seconds;
    Precise3 velocity;
    placement = translated(
        placement, animation_curve(pose->scene->path_points.items + step->index, step->count,
                                   animation_progress(seconds, step->period_seconds), &velocity));
    if (step->aligns) {
        const vec3s forward = vec3_direction(precise_scale(velocity, step->period_seconds));
        placement.linear = glms_mat4_mul(placement.linear, animation_facing(forward));
    }
    return placement;
}

static float degrees_at(const Step *step, Moment moment)
{
    if (step->kind == STEP_HINGE) {
        return step->degrees * glm_smooth(fabsf(step->start - moment.swing));
    }
    const bool spins = step->period_seconds != 0;
    return step->degrees +
           (spins ? (float)(360 * animation_progress(moment.seconds, step->period_seconds)) : 0);
}

static bool has_cycling_color(const Object *object)
{
    return memchr(object->cycles, true, sizeof object->cycles) != NULL;
}

/* Room for all is made first, since surfaces point into the array. */
static bool reserve_cycled(Pose *pose)
{
    const Scene *scene = pose->scene;
    size_t count = 0;
    for (size_t i = 0; scene->is_animated && i < scene->objects.count; i++) {
        const Object *object = &scene->objects.items[i];
        count += has_cycling_color(object) ? scene->meshes.items[object->mesh]->parts.count : 0;
    }
    pose->cycled.count = 0;
    return ARRAY_RESERVE(&pose->cycled, count);
}

static const Material *cycle(Pose *pose, const Object *object, const Material *material)
{
    if (!has_cycling_color(object)) {
        return material;
    }
    Material *copy = &pose->cycled.items[pose->cycled.count++];
    *copy = *material;
    for (Term term = 0; term < TERM_COUNT; term++) {
        if (object->cycles[term]) {
            *material_color(copy, term) = animation_hue(pose->moment.seconds);
        }
    }
    return copy;
}

/* The list is written over in place, so this surface's last state is still where it will go. */
static void note_change(const Pose *pose, size_t old_count, Surface *surface)
{
    const Surface *old =
        pose->surfaces.count < old_count ? &pose->surfaces.items[pose->surfaces.count] : NULL;
    const bool is_same = old && !has_cycling_color(surface->object) &&
                         transform_equal(old->world_from_mesh, surface->world_from_mesh);
    surface->changed_in = is_same ? old->changed_in : pose->version;
    surface->swept = old ? box_union(old->bounds, surface->bounds) : surface->bounds;
}

static bool place_object(Pose *pose, size_t old_count, const Object *object, Placement placement)
{
    const Mesh *mesh = pose->scene->meshes.items[object->mesh];
    placement = scaled(translated(placement, mesh->origin), glms_vec3_broadcast((float)mesh->unit));
    mat4s at_rest = placement.linear;
    at_rest.col[3] = glms_vec4(vec3_narrow(placement.offset), 1);
    if (!ARRAY_RESERVE(&pose->motions, mesh->linkage.joints.count)) {
        return false;
    }
    linkage_pose(&mesh->linkage, pose->moment.seconds, pose->motions.items);

    const Material *materials = scene_object_materials(pose->scene, object);
    for (size_t i = 0; i < mesh->parts.count; i++) {
        const MeshPart *part = &mesh->parts.items[i];
        const mat4s matrix =
            part->joint > 0
                ? glms_mat4_mul(at_rest, mesh_motion(mesh, pose->motions.items[part->joint - 1]))
                : at_rest;
        Surface surface = {.object = object,
                           .mesh = mesh,
                           .part = part,
                           .material = cycle(pose, object, &materials[part->material]),
                           .world_from_mesh = matrix,
                           .scale = glms_vec3_max(glms_decompose_scalev(matrix)),
                           .bounds = box_transform(part->bounds, matrix),
                           .mirrored = transform_mirrors(matrix),
                           .moves = placement.moves || part->joint > 0};
        note_change(pose, old_count, &surface);
        pose->bounds = box_union(pose->bounds, surface.bounds);
        pose->bulk = box_union(pose->bulk, surface_bulk(&surface));
        if (!ARRAY_PUSH(&pose->surfaces, surface)) {
            return false;
        }
    }
    return true;
}

static void place_light(Pose *pose, const Step *step, Placement placement)
{
    Light light = pose->scene->lights[step->index];
    light.position = vec3_narrow(translated(placement, step->vector).offset);
    light.direction =
        vec3_direction(vec3_widen(transform_direction(placement.linear, light.direction)));
    pose->lights[step->index] = light;
}

bool pose_update(Pose *pose, const Scene *scene, Moment moment)
{
    const size_t old_count = pose->scene == scene ? pose->surfaces.count : 0;
    pose->scene = scene;
    pose->moment = moment;
    pose->light_count = scene->light_count;
    pose->ambient = scene->ambient;
    pose->surfaces.count = 0;
    pose->bounds = pose->bulk = box_empty();
    pose->version++;

    /* Our own stack, because OpenGL's need only be 32 deep. */
    ARRAY(Placement) stack = {0};
    Placement top = {glms_mat4_identity(), precise_scale(scene->origin, -1), false};
    bool complete = reserve_cycled(pose);
    for (size_t i = 0; complete && i < scene->steps.count; i++) {
        const Step *step = &scene->steps.items[i];
        top.moves |= step->period_seconds != 0 || step->kind == STEP_HINGE;
        switch (step->kind) {
        case STEP_NOTHING:
            break;
        case STEP_PUSH:
            complete = ARRAY_PUSH(&stack, top);
            break;
        case STEP_POP:
            top = stack.count > 0 ? stack.items[--stack.count] : top;
            break;
        case STEP_TRANSLATE:
            top = translated(top, step->vector);
            break;
        case STEP_ROTATE:
        case STEP_HINGE:
            top = rotated(top, degrees_at(step, moment), step->vector);
            break;
        case STEP_PATH:
            top = on_path(top, step, pose);
            break;
        case STEP_SCALE:
            top = scaled(top, vec3_narrow(step->vector));
            break;
        case STEP_OBJECT:
            complete = place_object(pose, old_count, &scene->objects.items[step->index], top);
            break;
        case STEP_LIGHT:
            place_light(pose, step, top);
            break;
        }
    }
    free(stack.items);
    return complete;
}

void pose_release(Pose *pose)
{
    free(pose->surfaces.items);
    free(pose->cycled.items);
    free(pose->motions.items);
    *pose = (Pose){0};
}

void pose_cut(Pose *pose, vec4s plane)
{
    pose->section = plane;
    for (size_t i = 0; i < pose->surfaces.count; i++) {
        Surface *surface = &pose->surfaces.items[i];
        surface->section = surface->object->is_backdrop ? NULL : &pose->section;
    }
}

static float radius_or_one(Box box)
{
    const float radius = box_is_empty(box) ? 0 : box_radius(box);
    return radius > 0 && isfinite(radius) ? radius : 1;
}

float pose_radius(const Pose *pose)
{
    return radius_or_one(pose->bulk);
}

ZoomRange pose_zoom_range(const Pose *pose)
{
    return (ZoomRange){camera_zoom_range(pose_radius(pose)).closest,
                       camera_zoom_range(radius_or_one(pose->bounds)).farthest};
}

Box surface_bulk_in_mesh(const Surface *surface)
{
    return surface->object->leaves_out_strays
               ? box_intersection(surface->part->bounds, surface->mesh->bulk)
               : surface->part->bounds;
}

Box surface_bulk(const Surface *surface)
{
    return surface->object->leaves_out_strays
               ? box_transform(surface_bulk_in_mesh(surface), surface->world_from_mesh)
               : surface->bounds;
}

float surface_spacing(const Surface *surface)
{
    return surface->part->spacing * surface->scale;
}

const RecordedDraw *pose_recorded_draw(const Pose *pose, const Surface *surface)
{
    return &pose->scene->recorded->draws.items[surface->object - pose->scene->objects.items];
}

Pose pose_lit_as_recorded(const Pose *pose, const RecordedDraw *draw, const Settings *settings)
{
    Pose lit = *pose;
    if (draw->rig != SCENE_RIG && settings->lighting == LIGHTING_STUDIO) {
        const LightRig *rig = &pose->scene->recorded->rigs.items[draw->rig];
        memcpy(lit.lights, rig->lights, sizeof lit.lights);
        lit.light_count = rig->count;
        lit.ambient = rig->ambient;
    }
    return lit;
}
