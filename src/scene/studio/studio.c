#include "scene/studio/studio.h"

#include "model/mesh/groups.h"
#include "scene/studio/floor.h"
#include "scene/studio/sweep.h"
#include "scene/studio/upright.h"
#include "scene/studio/visibility.h"

#include <math.h>

/* The studio's steps, before those of its lights. Its objects are numbered as StudioFloor is. */
enum {
    AT_PUSH,
    AT_TURN,
    AT_SCALE,
    AT_CENTER,
    AT_MODEL,
    AT_AIDS,
    AT_POP,
    AT_FLOOR_HEIGHT,
    AT_FLOOR
};
/* Enough that a flat underside does not fight with the floor for the same depth. */
static const float FLOOR_GAP = 0.002F;
static const vec3s BACKGROUND = {{0.2F, 0.22F, 0.26F}};
static const vec3s FLOOR_CENTER = {{0.5F, 0.52F, 0.55F}};
static const vec3s AMBIENT = {{0.2F, 0.2F, 0.2F}};
static const vec3s CLOUD_COLOR = {{1, 0.72F, 0.36F}};
static const vec3s SHEEN = {{0.2F, 0.2F, 0.2F}};

/* The key light stands still, so its shadow tells where you are. The fill light follows the
 * camera round and below, but never shines down: the floor then keeps one brightness, and its
 * rim can match the background exactly. The sky light covers the view from above. */
static const Light LIGHTS[] = {
    {.direction = {{-0.5F, 0.76F, 0.42F}},
     .diffuse = {{0.54F, 0.52F, 0.48F}},
     .specular = {{0.8F, 0.8F, 0.8F}},
     .casts_shadow = true},
    {.direction = {{0, 0, 1}},
     .diffuse = {{0.41F, 0.42F, 0.44F}},
     .specular = {{0.25F, 0.25F, 0.25F}},
     .follows_camera = true},
    {.direction = {{0, 1, 0}}, .diffuse = {{0.28F, 0.29F, 0.31F}}},
};

static vec3s light_on_floor(void)
{
    vec3s sum = AMBIENT;
    for (size_t i = 0; i < COUNT_OF(LIGHTS); i++) {
        sum = glms_vec3_muladds(LIGHTS[i].diffuse, glms_vec3_normalize(LIGHTS[i].direction).y, sum);
    }
    return sum;
}

/* Lighter than a dark background, and darker than a light one. */
static vec3s floor_color(const StudioOptions *options)
{
    if (!options->has_background) {
        return FLOOR_CENTER;
    }
    return color_brightness(options->background) > 0.6F
               ? glms_vec3_scale(options->background, 0.94F)
               : glms_vec3_lerp(options->background, glms_vec3_one(), 0.3F);
}

static bool add_floor(Scene *scene, const StudioOptions *options, const vec3s *light,
                      Report *report)
{
    Mesh *mesh =
        floor_create(scene->floor_height, floor_color(options), scene->background, light, report);
    return mesh && scene_add_mesh(scene, mesh) &&
           scene_place_object(scene,
                              (Object){.mesh = scene->meshes.count - 1, .is_backdrop = true});
}

static float radius_about(const Mesh *mesh, vec3s center)
{
    float squared = 0;
    for (size_t i = 0; i < mesh->vertices.count; i++) {
        const vec3s position = mesh->vertices.items[i].position;
        if (!mesh->has_strays || box_meets(mesh->bulk, (Box){position, position})) {
            squared = glm_max(squared, glms_vec3_distance2(position, center));
        }
    }
    return squared > 0 ? sqrtf(squared) : 1;
}

/* Scanners with no camera write white, or one grey, for every point. */
static void drop_placeholder_colors(Mesh *mesh)
{
    MeshPart *part = mesh->parts.items;
    const uint8_t *first = mesh->vertices.items[0].color;
    bool is_placeholder =
        mesh->parts.count == 1 && part->spacing > 0 && first[0] == first[1] && first[1] == first[2];
    for (size_t i = 1; is_placeholder && part->has_colors && i < mesh->vertices.count; i++) {
        is_placeholder = memcmp(mesh->vertices.items[i].color, first, 3) == 0;
    }
    part->has_colors &= !is_placeholder;
}

/* A little sheen shows the shape of a model that has no material or colours of its own. Grey points
 * would be lost against the floor. */
static void dress_stand_ins(Mesh *mesh)
{
    const bool is_cloud = mesh_primitive_count(mesh, PRIMITIVE_POINTS) == mesh->indices.count;
    for (size_t i = 0; i < mesh->parts.count; i++) {
        Material *material = &mesh->materials.items[mesh->parts.items[i].material];
        if (material->is_stand_in && !mesh->parts.items[i].has_colors) {
            material->specular = SHEEN;
            material->diffuse = material->ambient = is_cloud ? CLOUD_COLOR : material->diffuse;
        }
    }
}

/* A point is drawn as a square, whose lower half the floor would cut off. */
static float floor_gap(const Mesh *mesh, float radius)
{
    static const float BELOW_POINTS = 0.03F;
    float gap = FLOOR_GAP;
    for (size_t i = 0; i < mesh->parts.count; i++) {
        const MeshPart *part = &mesh->parts.items[i];
        if (part->primitive == PRIMITIVE_POINTS && box_meets(part->bounds, mesh->bulk)) {
            gap = fmaxf(gap, BELOW_POINTS + fminf(part->spacing / radius, BELOW_POINTS));
        }
    }
    return gap;
}

static float floor_height(const Scene *scene, UpAxis up)
{
    return -fabsf((float)up_axis_apply(up, vec3_widen(scene->studio_size)).raw[1]) / 2 -
           scene->floor_gap;
}

/* They become the scene's last mesh and object, with every part hidden. */
static bool add_aids(Scene *scene)
{
    Mesh *aids = scene->meshes.items[0]->aids;
    if (!aids) {
        return true;
    }
    scene->meshes.items[0]->aids = NULL;
    for (size_t i = 0; i < aids->groups.count; i++) {
        aids->groups.items[i].is_hidden = true;
    }
    scene->steps.items[AT_AIDS] = (Step){.kind = STEP_OBJECT, .index = scene->objects.count};
    return scene_add_mesh(scene, aids) && groups_apply_hiding(aids) &&
           ARRAY_PUSH(&scene->objects, (Object){.mesh = scene->meshes.count - 1, .is_aid = true});
}

/* The bulk comes to a radius of 1, round the origin. */
static void measure_bulk(Scene *scene, Precise3 *file_center)
{
    const Mesh *mesh = scene->meshes.items[0];
    const Box bulk = sweep_of(mesh);
    const vec3s center = box_center(bulk);
    const float radius = mesh->linkage.joints.count > 0 && box_radius(bulk) > 0
                             ? box_radius(bulk)
                             : radius_about(mesh, center);
    scene->studio_scale = 1 / (radius * mesh->unit);
    scene->studio_size = glms_vec3_divs(box_size(bulk), radius);
    scene->floor_gap = floor_gap(mesh, radius);
    *file_center = precise_add(mesh->origin, precise_scale(vec3_widen(center), mesh->unit));
}

static void fit_steps(Scene *scene, Precise3 file_center, UpChoice up)
{
    const double scale = scene->studio_scale;
    scene->steps.items[AT_SCALE].vector = (Precise3){{scale, scale, scale}};
    scene->steps.items[AT_CENTER].vector = precise_scale(file_center, -1);
    scene->objects.items[0].leaves_out_strays = scene->meshes.items[0]->has_strays;
    studio_turn(scene, up);
}

static bool add_steps(Scene *scene, const StudioOptions *options, Report *report)
{
    const Step steps[AT_MODEL] = {
        [AT_PUSH] = {.kind = STEP_PUSH},
        [AT_TURN] = {.kind = STEP_ROTATE},
        [AT_SCALE] = {.kind = STEP_SCALE},
        [AT_CENTER] = {.kind = STEP_TRANSLATE},
    };
    const Object model = {.casts_shadow = true};
    const vec3s light = light_on_floor();
    bool built =
        ARRAY_APPEND(&scene->steps, steps, COUNT_OF(steps)) && scene_place_object(scene, model) &&
        ARRAY_PUSH(&scene->steps, (Step){.kind = STEP_NOTHING}) &&
        ARRAY_PUSH(&scene->steps, (Step){.kind = STEP_POP}) &&
        ARRAY_PUSH(&scene->steps, (Step){.kind = STEP_TRANSLATE}) &&
        add_floor(scene, options, &light, report) && add_floor(scene, options, NULL, report);
    /* One step places whichever floor is in use. */
    scene->steps.count -= built;
    for (size_t i = 0; i < COUNT_OF(LIGHTS); i++) {
        built = built && scene_place_light(scene, LIGHTS[i], (Precise3){{0}});
    }
    return built && add_aids(scene);
}

bool studio_build(Scene *scene, const char *path, const StudioOptions *options, Report *report)
{
    Mesh *mesh = scene->meshes.items[0];
    drop_placeholder_colors(mesh);
    visibility_ensure(mesh, &scene->assets, (Place){path, 0}, report);
    dress_stand_ins(mesh);
    if (mesh->has_strays && mesh->plate == 0) {
        report_warning(report, (Place){path, 0},
                       "a small part lies far from the rest, and is left out of the first view");
    }
    const UpChoice up = upright_choose(mesh, options->up);
    Precise3 file_center;
    measure_bulk(scene, &file_center);
    scene->is_studio = true;
    scene->floor_height = floor_height(scene, up.axis);
    scene->background = scene->fog.color =
        options->has_background ? options->background : BACKGROUND;
    scene->ambient = AMBIENT;
    scene->camera = camera_framing(glms_vec3_zero(), 1);

    if (!add_steps(scene, options, report)) {
        return report_out_of_memory(report, NOWHERE);
    }
    fit_steps(scene, file_center, up);
    return true;
}

void studio_show_plate(Scene *scene, size_t number)
{
    Precise3 file_center;
    mesh_choose_plate(scene->meshes.items[0], number);
    measure_bulk(scene, &file_center);
    fit_steps(scene, file_center, scene->up);
}

void studio_turn(Scene *scene, UpChoice up)
{
    Step *steps = scene->steps.items;
    const UpTurn turn = up_axis_turn(up.axis);
    steps[AT_TURN].vector = vec3_widen(turn.about);
    steps[AT_TURN].degrees = turn.degrees;
    steps[AT_FLOOR_HEIGHT].vector.raw[1] = floor_height(scene, up.axis) - scene->floor_height;
    scene->studio_center = up_axis_apply(up.axis, precise_scale(steps[AT_CENTER].vector, -1));
    scene->up = up;
}

void studio_choose_floor(Scene *scene, StudioFloor floor)
{
    scene->steps.items[AT_FLOOR] =
        (Step){.kind = floor == FLOOR_NONE ? STEP_NOTHING : STEP_OBJECT, .index = floor};
}
