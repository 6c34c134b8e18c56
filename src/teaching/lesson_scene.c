#include "teaching/lesson_scene.h"

#include "formats/model_file.h"
#include "scene/optimizations.h"
#include "shapes/shape_command.h"
#include "studio/upright.h"

#include <stdlib.h>

Step *lesson_scene_step(Scene *scene, StepKind kind, size_t skipped)
{
    for (size_t i = 0; i < scene->steps.count; i++) {
        if (scene->steps.items[i].kind == kind && skipped-- == 0) {
            return &scene->steps.items[i];
        }
    }
    return NULL;
}

/* Takes over the mesh. Its objects keep their first material, for every part. */
static bool replace_mesh(Scene *scene, size_t index, Mesh *mesh, Report *report)
{
    for (size_t i = 0; mesh && i < scene->objects.count; i++) {
        Object *object = &scene->objects.items[i];
        Material *materials = object->mesh == index ? scene_copy_materials(mesh) : NULL;
        if (object->mesh == index && !materials) {
            mesh_release(mesh);
            return report_out_of_memory(report, NOWHERE);
        }
        for (size_t m = 0; materials && m < mesh->materials.count; m++) {
            materials[m] = *scene_object_materials(scene, object);
            materials[m].name = mesh->materials.items[m].name;
        }
        if (materials) {
            free(object->materials);
            object->materials = materials;
        }
    }
    if (mesh) {
        mesh->is_textured = true;
        mesh->is_masked = scene->meshes.items[index]->is_masked;
        mesh_release(scene->meshes.items[index]);
        scene->meshes.items[index] = mesh;
    }
    return mesh != NULL;
}

bool lesson_scene_adopt(const Lesson *lesson, Scene *scene, const char *path, UpAxis up,
                        Report *report)
{
    const size_t index = lesson->extra == EXTRA_FLOOR && scene->meshes.count > 1;
    Mesh *mesh = model_file_load(path, &scene->assets, report);
    if (mesh) {
        mesh_stand_up(mesh, upright_choose(mesh, up).axis);
        const Box old = scene->meshes.items[index]->bounds;
        const Box own = mesh->bulk;
        mesh->unit = glms_vec3_max(box_size(old)) / fmaxf(glms_vec3_max(box_size(own)), FLT_MIN);
        mesh->origin = precise_subtract(vec3_widen(box_center(old)),
                                        precise_scale(vec3_widen(box_center(own)), mesh->unit));
        mesh->origin.raw[1] = old.low.y - own.low.y * mesh->unit;
    }
    if (!replace_mesh(scene, index, mesh, report)) {
        return false;
    }
    /* The ways of sending vertices can be compared only if each sends all of them. */
    if (lesson->extra != EXTRA_TIMING) {
        scene_add_clusters(scene);
    }
    return true;
}

static bool regenerate(Scene *scene, size_t index, const char *text, Report *report)
{
    ShapeCommand command;
    return index < scene->meshes.count && shape_command_parse(text, &command, NOWHERE, report) &&
           replace_mesh(scene, index, shape_command_run(&command, &scene->assets, NOWHERE, report),
                        report);
}

static bool apply_detail(const Lesson *lesson, int detail, const LessonEdits *edits, Scene *scene,
                         Report *report)
{
    char text[64];
    snprintf(text, sizeof text, "sphere 1 %d %d", 2 * detail, detail);
    bool replaced = !edits->has_own_model && regenerate(scene, 0, text, report);
    snprintf(text, sizeof text, "plane 8 %d", detail);
    replaced |= lesson->extra == EXTRA_DETAIL && regenerate(scene, 1, text, report);
    return replaced;
}

static void apply_stack(const LessonValues *values, LessonEdits *edits, Scene *scene)
{
    Step *steps = scene->steps.items;
    if (values->order != edits->applied.order) {
        Step *translate = lesson_scene_step(scene, STEP_TRANSLATE, 0);
        Step *rotate = lesson_scene_step(scene, STEP_ROTATE, 0);
        const Step swapped = *translate;
        *translate = *rotate;
        *rotate = swapped;
    }
    const Step *push = lesson_scene_step(scene, STEP_PUSH, 1);
    const Step *pop = lesson_scene_step(scene, STEP_POP, 0);
    if (edits->pop == 0 && push && pop) {
        edits->push = (size_t)(push - steps);
        edits->pop = (size_t)(pop - steps);
    }
    if (edits->pop > 0) {
        steps[edits->push].kind = values->pops ? STEP_PUSH : STEP_NOTHING;
        steps[edits->pop].kind = values->pops ? STEP_POP : STEP_NOTHING;
    }
}

/* A directional light shines from its "position", and a spot from there to the origin. */
static void apply_aim(Scene *scene)
{
    Light *light = &scene->lights[0];
    const vec3s outward = vec3_direction(lesson_scene_step(scene, STEP_LIGHT, 0)->vector);
    light->direction = light->type == LIGHT_SPOT ? glms_vec3_negate(outward) : outward;
}

bool lesson_scene_apply(const Lesson *lesson, LessonValues *values, LessonEdits *edits,
                        Scene *scene, Report *report)
{
    const Extra extra = lesson->extra;
    values->far_depth = fmaxf(values->far_depth, values->near_depth + 0.1F);
    if (extra == EXTRA_STACK) {
        apply_stack(values, edits, scene);
    } else if (extra == EXTRA_AIM) {
        apply_aim(scene);
    }
    const bool replaced = values->detail != edits->applied.detail &&
                          apply_detail(lesson, values->detail, edits, scene, report);
    edits->applied = *values;

    /* The knobs turn the first material; a student's model may have more. */
    const Object *first = scene->objects.items;
    for (size_t m = 1;
         first && first->materials && m < scene->meshes.items[first->mesh]->materials.count; m++) {
        first->materials[m] = first->materials[0];
    }
    return replaced;
}
