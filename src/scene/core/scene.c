#include "scene/core/scene.h"

#include <stdlib.h>
#include <string.h>

Scene *scene_create(void)
{
    Scene *scene = calloc(1, sizeof *scene);
    if (scene) {
        scene->background = scene->fog.color = vec3_of(0.2F, 0.24F, 0.32F);
        scene->ambient = glms_vec3_broadcast(0.2F);
        scene->studio_scale = 1;
        scene->up = (UpChoice){UP_Y, UP_BY_FORMAT};
        scene->camera = camera_framing(glms_vec3_zero(), 1);
    }
    return scene;
}

void scene_release(Scene *scene)
{
    if (!scene) {
        return;
    }
    for (size_t i = 0; i < scene->objects.count; i++) {
        free(scene->objects.items[i].materials);
    }
    for (size_t i = 0; i < scene->meshes.count; i++) {
        mesh_release(scene->meshes.items[i]);
    }
    free(scene->steps.items);
    free(scene->path_points.items);
    free(scene->tour.positions.items);
    free(scene->tour.targets.items);
    free(scene->objects.items);
    free(scene->meshes.items);
    xml_release(scene->lesson);
    recorded_release(scene->recorded);
    assets_release(&scene->assets);
    free(scene);
}

bool scene_add_mesh(Scene *scene, Mesh *mesh)
{
    if (!ARRAY_PUSH(&scene->meshes, mesh)) {
        mesh_release(mesh);
        return false;
    }
    return true;
}

bool scene_place_object(Scene *scene, Object object)
{
    if (!ARRAY_PUSH(&scene->objects, object)) {
        free(object.materials);
        return false;
    }
    Mesh *mesh = scene->meshes.items[object.mesh];
    const Material *materials = scene_object_materials(scene, &object);
    scene->is_animated |= mesh->linkage.seconds > 0;
    for (size_t i = 0; i < mesh->materials.count; i++) {
        for (MapKind kind = 0; kind < MAP_KINDS; kind++) {
            mesh->is_textured |= materials[i].maps[kind].image != NULL;
        }
        mesh->is_masked |= material_mask(&materials[i]) != NULL;
        if (materials[i].maps[MAP_BUMP].image && !mesh_add_tangents(mesh)) {
            return false;
        }
    }
    return ARRAY_PUSH(&scene->steps,
                      (Step){.kind = STEP_OBJECT, .index = scene->objects.count - 1});
}

bool scene_place_light(Scene *scene, Light light, Precise3 position)
{
    const size_t index = scene->light_count++;
    scene->lights[index] = light;
    return ARRAY_PUSH(&scene->steps,
                      (Step){.kind = STEP_LIGHT, .vector = position, .index = index});
}

Camera scene_carry_camera(const Scene *from, const Scene *to, Camera camera)
{
    /* Past these the model was exported in other units or another place, and would be lost from
     * view; then the camera keeps its place in the studio instead. */
    static const double MOST_GROWTH = 8;
    static const double FARTHEST_IN_RADII = 4;
    const double zoom = to->studio_scale / from->studio_scale;
    const Precise3 shift =
        precise_scale(precise_subtract(precise_add(from->origin, from->studio_center),
                                       precise_add(to->origin, to->studio_center)),
                      to->studio_scale);
    if (to->is_studio && (from->up.axis != to->up.axis || fmax(zoom, 1 / zoom) > MOST_GROWTH ||
                          precise_length(shift) > FARTHEST_IN_RADII)) {
        return camera;
    }
    camera.target = vec3_narrow(precise_add(precise_scale(vec3_widen(camera.target), zoom), shift));
    camera.distance *= (float)zoom;
    camera.ortho_height *= (float)zoom;
    return camera;
}

double scene_tour_seconds(const Scene *scene)
{
    static const double TURNTABLE_SECONDS = 12;
    return scene->tour.seconds > 0 ? scene->tour.seconds : TURNTABLE_SECONDS;
}

Camera scene_tour_camera(const Scene *scene, Camera camera, double seconds)
{
    const Tour *tour = &scene->tour;
    const double progress = animation_progress(seconds, scene_tour_seconds(scene));
    if (tour->seconds == 0) {
        camera_orbit(&camera, (float)(360 * progress), 0);
        return camera;
    }
    const Precise3 position =
        animation_curve(tour->positions.items, tour->positions.count, progress, NULL);
    const Precise3 target =
        animation_curve(tour->targets.items, tour->targets.count, progress, NULL);
    Camera touring =
        camera_looking_at(vec3_narrow(precise_subtract(position, scene->origin)),
                          vec3_narrow(precise_subtract(target, scene->origin)), camera.fov_degrees);
    touring.orthographic = camera.orthographic;
    return touring.distance > 0 ? touring : camera;
}

Material *scene_copy_materials(const Mesh *mesh)
{
    Material *copy = array_allocate(mesh->materials.count, sizeof *copy);
    if (copy) {
        memcpy(copy, mesh->materials.items, mesh->materials.count * sizeof *copy);
    }
    return copy;
}

const Material *scene_object_materials(const Scene *scene, const Object *object)
{
    return object->materials ? object->materials
                             : scene->meshes.items[object->mesh]->materials.items;
}
