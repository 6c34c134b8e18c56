#include "studio/studio.h"

#include "model/mesh_build.h"
#include "studio/upright.h"
#include "studio/visibility.h"

#include <math.h>

enum { FLOOR_RINGS = 12, FLOOR_SECTORS = 32 };

static const float FLOOR_RADIUS = 5;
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

static bool add_floor_ring(Draft *draft, uint32_t ring, float height)
{
    const float outward = (float)ring / FLOOR_RINGS;
    const vec3s seen = glms_vec3_lerp(FLOOR_CENTER, BACKGROUND, glm_smoothstep(0.1F, 1, outward));
    for (uint32_t sector = 0; sector < FLOOR_SECTORS; sector++) {
        const float angle = 2 * GLM_PIf * (float)sector / FLOOR_SECTORS;
        const float radius = outward * FLOOR_RADIUS;
        const uint32_t here = ring * FLOOR_SECTORS + sector;
        const uint32_t beside = ring * FLOOR_SECTORS + (sector + 1) % FLOOR_SECTORS;
        const Corner quad[] = {{here, DRAFT_ABSENT, 0},
                               {beside, DRAFT_ABSENT, 0},
                               {beside - FLOOR_SECTORS, DRAFT_ABSENT, 0},
                               {here - FLOOR_SECTORS, DRAFT_ABSENT, 0}};
        if (!draft_add_position(draft,
                                (Precise3){{radius * sinf(angle), height, radius * cosf(angle)}}) ||
            !draft_set_color(draft, here, glms_vec3_div(seen, light_on_floor())) ||
            (ring > 0 && !draft_add_polygon(draft, quad, ring == 1 ? 3 : 4))) {
            return false;
        }
    }
    return true;
}

/* A disc that fades into the background. */
static bool add_floor(Scene *scene, float height, Report *report)
{
    Draft draft = {.report = report};
    bool drafted = draft_add_material(&draft, span_of("floor")) &&
                   draft_add_normal(&draft, (Precise3){{0, 1, 0}});
    for (uint32_t ring = 0; drafted && ring <= FLOOR_RINGS; ring++) {
        drafted = add_floor_ring(&draft, ring, height);
    }
    Mesh *mesh = drafted ? mesh_from_draft(&draft) : NULL;
    draft_release(&draft);
    if (mesh) {
        mesh->parts.items[0].is_one_sided = true; /* or it would hide the model from below */
    }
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

bool studio_build(Scene *scene, const char *path, UpAxis up, Report *report)
{
    Mesh *mesh = scene->meshes.items[0];
    visibility_ensure(mesh, (Place){path, 0}, report);
    dress_stand_ins(mesh);
    if (mesh->has_strays) {
        report_warning(report, (Place){path, 0},
                       "a small part lies far from the rest, and is left out of the first view");
    }
    scene->up = upright_choose(mesh, up);
    const UpTurn turn = up_axis_turn(scene->up.axis);

    const vec3s center = box_center(mesh->bulk);
    const float radius = radius_about(mesh, center);
    const double scale = 1 / (radius * mesh->unit);
    const Precise3 file_center =
        precise_add(mesh->origin, precise_scale(vec3_widen(center), mesh->unit));
    const float height =
        fabsf((float)up_axis_apply(scene->up.axis, vec3_widen(box_size(mesh->bulk))).raw[1]) /
        radius;

    scene->is_studio = true;
    scene->studio_center = up_axis_apply(scene->up.axis, file_center);
    scene->studio_scale = scale;
    scene->background = scene->fog.color = BACKGROUND;
    scene->ambient = AMBIENT;
    scene->camera = camera_framing(glms_vec3_zero(), 1);

    const Step steps[] = {
        {.kind = STEP_PUSH},
        {.kind = STEP_ROTATE, .vector = vec3_widen(turn.about), .degrees = turn.degrees},
        {.kind = STEP_SCALE, .vector = {{scale, scale, scale}}},
        {.kind = STEP_TRANSLATE, .vector = precise_scale(file_center, -1)},
    };
    bool built = true;
    for (size_t i = 0; i < COUNT_OF(steps); i++) {
        built = built && ARRAY_PUSH(&scene->steps, steps[i]);
    }
    built = built &&
            scene_place_object(
                scene,
                (Object){.mesh = 0, .casts_shadow = true, .leaves_out_strays = mesh->has_strays}) &&
            ARRAY_PUSH(&scene->steps, (Step){.kind = STEP_POP}) &&
            add_floor(scene, -height / 2 - floor_gap(mesh, radius), report);
    for (size_t i = 0; i < COUNT_OF(LIGHTS); i++) {
        built = built && scene_place_light(scene, LIGHTS[i], (Precise3){{0}});
    }
    return built || report_out_of_memory(report, NOWHERE);
}
