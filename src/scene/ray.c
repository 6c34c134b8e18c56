#include "scene/ray.h"

Ray ray_through(View view, vec2s point)
{
    const mat4s *lens = &view.clip_from_eye;
    const mat4s world_from_eye = transform_invert_rigid(view.eye_from_world);
    const bool is_parallel = lens->m33 != 0;
    const vec3s across = vec3_of((point.x + lens->m20 - lens->m30) / lens->m00,
                                 (point.y + lens->m21 - lens->m31) / lens->m11, 0);
    const vec3s ahead = glms_vec3_add(is_parallel ? glms_vec3_zero() : across, vec3_of(0, 0, -1));
    return (Ray){transform_point(world_from_eye, is_parallel ? across : glms_vec3_zero()),
                 glms_vec3_normalize(transform_direction(world_from_eye, ahead))};
}

static bool ray_meets_box(Ray ray, Box box)
{
    const float margin = 1e-4F * box_radius(box);
    float enters = 0;
    float leaves = INFINITY;
    for (int axis = 0; axis < 3; axis++) {
        const float a =
            (box.low.raw[axis] - margin - ray.origin.raw[axis]) / ray.direction.raw[axis];
        const float b =
            (box.high.raw[axis] + margin - ray.origin.raw[axis]) / ray.direction.raw[axis];
        enters = fmaxf(enters, fminf(a, b));
        leaves = fminf(leaves, fmaxf(a, b));
    }
    return enters <= leaves;
}

/* Fills in the distance and the side. Each corner's weight is the volume that the ray spans with
 * the opposite edge. */
static vec3s meet_plane(Ray ray, Hit *hit)
{
    const Surface *surface = hit->surface;
    Precise3 corners[3];
    for (size_t c = 0; c < 3; c++) {
        const vec3s corner = transform_point(
            surface->world_from_mesh, mesh_corner(surface->mesh, hit->first_index + c)->position);
        corners[c] = precise_subtract(vec3_widen(corner), vec3_widen(ray.origin));
    }
    const Precise3 direction = vec3_widen(ray.direction);
    Precise3 volumes;
    for (size_t c = 0; c < 3; c++) {
        volumes.raw[c] =
            precise_dot(direction, precise_cross(corners[(c + 1) % 3], corners[(c + 2) % 3]));
    }
    const double sum = volumes.raw[0] + volumes.raw[1] + volumes.raw[2];
    hit->distance = (float)(precise_dot(corners[0], precise_cross(corners[1], corners[2])) / sum);
    hit->is_on_back = (sum > 0) != surface->mirrored;
    return vec3_narrow(precise_scale(volumes, 1 / sum));
}

vec3s ray_weights(Ray ray, const Hit *hit)
{
    Hit copy = *hit;
    return meet_plane(ray, &copy);
}

bool ray_cast(const Pose *pose, Ray ray, float beyond, Hit *hit)
{
    *hit = (Hit){.distance = INFINITY};
    for (size_t s = 0; s < pose->surfaces.count; s++) {
        const Surface *surface = &pose->surfaces.items[s];
        const MeshPart *part = surface->part;
        const bool may_meet = part->primitive == PRIMITIVE_TRIANGLES &&
                              !material_is_invisible(surface->material) &&
                              ray_meets_box(ray, surface->bounds);
        for (size_t i = 0; may_meet && i < part->index_count; i += 3) {
            Hit other = {.surface = surface, .first_index = part->first_index + i};
            const vec3s weights = meet_plane(ray, &other);
            if (weights.x >= 0 && weights.y >= 0 && weights.z >= 0 && other.distance > beyond &&
                other.distance < hit->distance && !(other.is_on_back && part->is_one_sided)) {
                *hit = other;
            }
        }
    }
    return hit->surface != NULL;
}

Vertex hit_vertex(const Hit *hit, vec3s weights)
{
    const Mesh *mesh = hit->surface->mesh;
    const Vertex corners[] = {*mesh_corner(mesh, hit->first_index),
                              *mesh_corner(mesh, hit->first_index + 1),
                              *mesh_corner(mesh, hit->first_index + 2)};
    return vertex_blend(corners, weights.raw, 3);
}
