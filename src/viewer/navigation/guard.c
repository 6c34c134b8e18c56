#include "viewer/navigation/guard.h"

/* As shares of the camera's distance. */
static const float THIN = 0.03F;
static const float CLEARANCE = 0.03F;
static const float CLOSEST = 0.1F;

/* The camera looks ahead on each side, so as to have come in a margin before an obstacle and not
 * through it. The farther in it has to come, the earlier it starts. */
enum { STEP_DEGREES = 3, STEPS_A_SIDE = 17 };
static const float MARGIN_SHARE = 0.25F;
static const float SHORTEST_LEAD_DEGREES = 15;

static const float SECONDS_IN = 0.05F;
static const float SECONDS_OUT = 0.3F;

/* Passing cars and planets would make the camera jump, and clear glass hides nothing. */
static bool hides_view(const void *context, const Surface *surface)
{
    (void)context;
    return !surface->moves &&
           (!material_is_glass(surface->material) || surface->material->opacity > 0.7F);
}

/* The lowest broad surface under the scene's own camera, or else under its target. */
static float find_ground(const Pose *pose)
{
    enum { MOST_LAYERS = 32 };
    const Camera *home = &pose->scene->camera;
    const vec3s starts[] = {camera_position(home), home->target};
    float ground = -INFINITY;
    for (size_t i = 0; i < COUNT_OF(starts) && isinf(ground); i++) {
        const Ray ray = {glms_vec3_muladds(vec3_of(0, 1, 0), THIN * home->distance, starts[i]),
                         vec3_of(0, -1, 0)};
        RayQuery query = {.before = INFINITY, .takes_surface = hides_view};
        Hit hit;
        for (int layer = 0; layer < MOST_LAYERS && ray_find(pose, ray, &query, &hit); layer++) {
            const vec3s size = box_size(hit.surface->bounds);
            const bool is_underside = hit.is_on_back && isfinite(ground);
            if (fminf(size.x, size.z) > home->distance / 2 && hit_normal(ray, &hit).y > 0.9F &&
                !is_underside) {
                ground = ray_at(ray, hit.distance).y;
            }
            query.beyond = hit.distance * 1.001F;
        }
    }
    return ground < starts[0].y ? ground : -INFINITY;
}

static Box object_bounds(const Pose *pose, const Surface *member)
{
    Box box = box_empty();
    const Surface *first = member - (member->part - member->mesh->parts.items);
    for (size_t i = 0;
         i < member->mesh->parts.count && first + i < pose->surfaces.items + pose->surfaces.count;
         i++) {
        box = box_union(box, first[i].bounds);
    }
    return box;
}

static bool fits_in_subject(const Guard *guard, Box box)
{
    bool fits = false;
    for (size_t i = 0; i < guard->subject_count && !fits; i++) {
        const float slack = THIN * box_radius(guard->subjects[i]);
        fits = box_distance(guard->subjects[i], box.low) <= slack &&
               box_distance(guard->subjects[i], box.high) <= slack;
    }
    return fits;
}

static void add_subject(Guard *guard, Box box)
{
    if (fits_in_subject(guard, box)) {
        return;
    }
    if (guard->subject_count < MOST_SUBJECTS) {
        guard->subjects[guard->subject_count++] = box;
    } else {
        guard->subjects[0] = box_union(guard->subjects[0], box);
    }
}

/* All that is between the eye and the target, and anything small that the target is in. */
static void find_subject(Guard *guard, const Pose *pose, vec3s target, vec3s eye)
{
    enum { MOST_LAYERS = 64 };
    const float distance = glms_vec3_distance(eye, target);
    const Ray ray = {target, vec3_direction(vec3_widen(glms_vec3_sub(eye, target)))};
    RayQuery query = {.beyond = THIN * distance, .before = distance, .takes_surface = hides_view};
    guard->subject_count = 0;
    guard->cover = box_empty();
    guard->subject_radius = 0;
    guard->origin = ray_at(ray, 2 * THIN * distance);
    Hit hit;
    for (int layer = 0; layer < MOST_LAYERS && ray_find(pose, ray, &query, &hit); layer++) {
        const Box box = object_bounds(pose, hit.surface);
        if (box_holds(box, eye) || !box_holds(box, target)) {
            guard->subject_radius = hit.distance * (1 + THIN);
        } else {
            add_subject(guard, box);
            guard->cover = box_union(guard->cover, box);
        }
        query.beyond = hit.distance * 1.001F;
    }
    for (size_t i = 0; i < pose->surfaces.count; i++) {
        const Surface *surface = &pose->surfaces.items[i];
        const Box box = surface->part == surface->mesh->parts.items ? object_bounds(pose, surface)
                                                                    : box_empty();
        if (box_distance(box, target) <= THIN * distance && box_radius(box) < distance &&
            !box_holds(box, eye)) {
            add_subject(guard, box);
        }
    }
}

typedef struct Sight {
    const Guard *guard;
    vec3s eye;
} Sight;

/* A tree hard against the house that is looked at leaves no room between them to look from. The
 * camera does better to stay behind it. */
static bool is_obstacle(const void *context, const Surface *surface)
{
    static const float LEAST_ROOM = 0.25F; /* of the cover's radius */
    const Sight *sight = context;
    const Box box = surface->bounds;
    const Box cover = sight->guard->cover;
    const bool leaves_no_room =
        !box_is_empty(cover) && box_radius(box) < box_radius(cover) &&
        !box_holds(box, sight->eye) &&
        box_distance(cover, glms_vec3_maxv(box.low, glms_vec3_minv(box_center(cover), box.high))) <
            LEAST_ROOM * box_radius(cover);
    return hides_view(NULL, surface) && !leaves_no_room && !fits_in_subject(sight->guard, box);
}

/* The middle one of three rays side by side, of which a thin thing stops only one. */
static float free_distance(const Guard *guard, const Pose *pose, Camera camera, float farthest)
{
    const mat4s world_from_eye = transform_invert_rigid(camera_eye_from_world(&camera));
    const vec3s aside = transform_direction(
        world_from_eye, glms_vec3_scale(vec3_of(1, 0.5F, 0), THIN * camera.distance));
    const vec3s backward = camera_backward(&camera);
    const Sight sight = {guard, camera_position(&camera)};
    const vec3s way = glms_vec3_sub(sight.eye, guard->origin);
    const float lead = glms_vec3_dot(glms_vec3_sub(guard->origin, camera.target), backward);
    const RayQuery query = {.beyond = fmaxf(guard->subject_radius - lead, 0),
                            .before = farthest - lead,
                            .takes_surface = is_obstacle,
                            .context = &sight};
    float free[3];
    for (int i = 0; i < 3; i++) {
        const Ray ray = {glms_vec3_muladds(aside, (float)(i - 1), guard->origin),
                         glms_vec3_normalize(way)};
        Hit hit;
        free[i] = ray_find(pose, ray, &query, &hit) ? hit.distance + lead : farthest;
    }
    const float middle = fmaxf(fminf(free[0], free[1]), fminf(fmaxf(free[0], free[1]), free[2]));
    /* From just behind it, even a lamp's bulb would fill the picture. */
    const RayQuery just_ahead = {.beyond = fmaxf(guard->subject_radius, middle / 2),
                                 .before = middle,
                                 .takes_surface = is_obstacle,
                                 .context = &sight};
    Hit thin;
    return middle < farthest && ray_find(pose, (Ray){camera.target, backward}, &just_ahead, &thin)
               ? thin.distance
               : middle;
}

/* The samples are at fixed angles in the world, so the result changes smoothly as the camera turns.
 */
static float goal_for(const Guard *guard, const Pose *pose, const Camera *camera)
{
    const float clearance = CLEARANCE * fminf(camera->distance, pose->scene->camera.distance);
    const float farthest = camera->distance + clearance;
    float goal = free_distance(guard, pose, *camera, farthest) - clearance;
    const float middle = STEP_DEGREES * roundf(camera->azimuth_degrees / STEP_DEGREES);
    for (int step = -STEPS_A_SIDE; step <= STEPS_A_SIDE; step++) {
        Camera beside = *camera;
        beside.azimuth_degrees = middle + (float)(step * STEP_DEGREES);
        const float free = fmaxf(free_distance(guard, pose, beside, farthest) - clearance,
                                 CLOSEST * camera->distance);
        const float lead = glm_lerp(STEP_DEGREES * STEPS_A_SIDE, SHORTEST_LEAD_DEGREES,
                                    fminf(free / camera->distance, 1) * free / camera->distance);
        const float away = fabsf(beside.azimuth_degrees - camera->azimuth_degrees) / lead;
        const float eased = glm_smoothstep(MARGIN_SHARE, 1, away);
        goal = fminf(goal, free * powf(camera->distance / free, eased));
    }
    return goal < 0.999F * camera->distance ? goal : camera->distance;
}

static void keep_above_ground(const Guard *guard, const Pose *pose, Camera *camera)
{
    const float lowest =
        guard->ground + CLEARANCE * fminf(camera->distance, pose->scene->camera.distance);
    camera->target.y = fmaxf(camera->target.y, fminf(guard->ground, guard->camera.target.y));
    float sine = (lowest - camera->target.y) / camera->distance;
    /* Parallel rays that climb have all come from under the ground. */
    sine = camera->orthographic && isfinite(lowest) ? fmaxf(sine, 0) : sine;
    if (sine > -1) {
        camera->elevation_degrees =
            fmaxf(camera->elevation_degrees, glm_deg(asinf(fminf(sine, 1))));
    }
}

void guard_reset(Guard *guard, const Camera *camera)
{
    guard->is_engaged = false;
    guard->camera = *camera;
    guard->goal = guard->reach = camera->distance;
}

static void follow(Guard *guard, const Pose *pose, Camera *camera)
{
    Camera shown = guard->camera;
    shown.distance = guard->reach;
    if (!guard->is_surveyed) {
        guard->ground = find_ground(pose);
        guard->is_surveyed = true;
    }
    keep_above_ground(guard, pose, camera);

    /* A new target is seen from where the eye now is, and an old one as it was before the turn. */
    const bool has_new_target = !glms_vec3_eqv(camera->target, shown.target);
    if (!has_new_target && guard_holds_back(guard)) {
        camera->distance = fminf(camera->distance, guard->camera.distance);
    }
    if (has_new_target) {
        shown = *camera;
        shown.distance *= guard->reach / guard->camera.distance;
    }
    if (has_new_target || !guard->is_engaged) {
        /* The scene's own target is best seen from the scene's own camera. */
        const Camera *home = &pose->scene->camera;
        const bool is_at_home = glms_vec3_eqv(camera->target, home->target);
        find_subject(guard, pose, camera->target, camera_position(is_at_home ? home : &shown));
    }
    guard->is_engaged = true;

    const float goal = goal_for(guard, pose, camera);
    if (goal < CLOSEST * camera->distance && !has_new_target) {
        *camera = guard->camera; /* there is no room behind that wall */
        return;
    }
    /* Zooming is the user's own doing, and needs no easing. */
    const bool was_free = guard->reach >= guard->camera.distance;
    guard->goal = fmaxf(goal, CLOSEST * camera->distance);
    guard->reach =
        fminf(was_free ? fmaxf(guard->reach, guard->goal) : guard->reach, camera->distance);
    guard->camera = *camera;
}

float guard_update(Guard *guard, const Pose *pose, Camera *camera, float seconds)
{
    const bool starts_elsewhere = !guard->is_engaged && !camera_equal(camera, &pose->scene->camera);
    if (!camera_equal(camera, &guard->camera) || starts_elsewhere) {
        follow(guard, pose, camera);
    }
    const float share =
        1 - expf(-seconds / (guard->goal < guard->reach ? SECONDS_IN : SECONDS_OUT));
    guard->reach = glm_lerp(guard->reach, guard->goal, share);
    if (fabsf(guard->reach - guard->goal) < 0.003F * guard->goal) {
        guard->reach = guard->goal;
    }
    return guard->reach;
}

bool guard_holds_back(const Guard *guard)
{
    return guard->is_engaged && guard->goal < 0.9F * guard->camera.distance;
}

bool guard_is_easing(const Guard *guard)
{
    return guard->reach != guard->goal;
}

/* Leaves give way; windows and doors do not. */
static bool stops_flight(const void *context, const Surface *surface)
{
    (void)context;
    return !material_is_cut_out(surface->material);
}

vec3s guard_slide(const Pose *pose, vec3s from, vec3s to)
{
    enum { MOST_WALLS = 3, GLANCING = 8 };
    const float clearance = CLEARANCE * pose->scene->camera.distance;
    vec3s way = glms_vec3_sub(to, from);
    for (int wall = 0; wall <= MOST_WALLS; wall++) {
        const Ray ray = {from, vec3_direction(vec3_widen(way))};
        const RayQuery query = {.before = glms_vec3_norm(way) + GLANCING * clearance,
                                .takes_surface = stops_flight};
        Hit hit;
        if (vec3_is_zero(ray.direction) || !ray_find(pose, ray, &query, &hit)) {
            return glms_vec3_add(from, way);
        }
        /* Only the part of the way that goes into the wall is cut short. */
        const vec3s normal = hit_normal(ray, &hit);
        const float room =
            fmaxf(-glms_vec3_dot(ray.direction, normal) * hit.distance - clearance, 0);
        const float excess = -glms_vec3_dot(way, normal) - room;
        if (excess <= 1e-4F * clearance) {
            return glms_vec3_add(from, way);
        }
        way = glms_vec3_muladds(normal, excess, way);
    }
    return from;
}
