#include "scene/core/ray.h"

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

static bool ray_meets_box(Ray ray, float before, Box box)
{
    const float margin = 1e-4F * box_radius(box);
    float enters = 0;
    float leaves = before;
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

vec3s hit_corner(const Hit *hit, size_t corner)
{
    return transform_point(hit->surface->world_from_mesh,
                           hit->surface->mesh->vertices.items[hit->corners[corner]].position);
}

vec3s hit_normal(Ray ray, const Hit *hit)
{
    const Precise3 apex = vec3_widen(hit_corner(hit, 0));
    const vec3s normal =
        vec3_direction(precise_cross(precise_subtract(vec3_widen(hit_corner(hit, 1)), apex),
                                     precise_subtract(vec3_widen(hit_corner(hit, 2)), apex)));
    return glms_vec3_dot(normal, ray.direction) > 0 ? glms_vec3_negate(normal) : normal;
}

/* Fills in the distance and the side. Each corner's weight is the volume that the ray spans with
 * the opposite edge. */
static vec3s meet_plane(Ray ray, Hit *hit)
{
    const Surface *surface = hit->surface;
    Precise3 corners[3];
    for (size_t c = 0; c < 3; c++) {
        corners[c] = precise_subtract(vec3_widen(hit_corner(hit, c)), vec3_widen(ray.origin));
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

/* One surface being searched. The ray is where two planes meet, and whatever lies wholly on one
 * side of either is passed over; that needs no transform, and is true of nearly everything. */
typedef struct Search {
    Ray ray;
    const RayQuery *query;
    const Surface *surface;
    vec4s planes[2]; /* in the mesh's coordinates */
    float slack;
    Hit *nearest;
} Search;

static float distance_from(vec4s plane, vec3s point)
{
    return plane.x * point.x + plane.y * point.y + plane.z * point.z + plane.w;
}

static bool may_meet_box(const Search *search, Box box)
{
    const vec3s middle = glms_vec3_center(box.low, box.high);
    const vec3s half = glms_vec3_sub(box.high, middle);
    for (size_t p = 0; p < 2; p++) {
        const vec4s plane = search->planes[p];
        if (fabsf(distance_from(plane, middle)) >
            glms_vec3_dot(glms_vec3_abs(glms_vec3(plane)), half) + search->slack) {
            return false;
        }
    }
    return true;
}

static bool may_meet_triangle(const Search *search, const uint32_t *corners)
{
    const Vertex *vertices = search->surface->mesh->vertices.items;
    for (size_t p = 0; p < 2; p++) {
        const float a = distance_from(search->planes[p], vertices[corners[0]].position);
        const float b = distance_from(search->planes[p], vertices[corners[1]].position);
        const float c = distance_from(search->planes[p], vertices[corners[2]].position);
        if (glm_min(a, glm_min(b, c)) > search->slack ||
            glm_max(a, glm_max(b, c)) < -search->slack) {
            return false;
        }
    }
    return true;
}

static void try_triangle(const Search *search, Hit hit)
{
    const Surface *surface = search->surface;
    const RayQuery *query = search->query;
    const vec3s weights = meet_plane(search->ray, &hit);
    if (weights.x >= 0 && weights.y >= 0 && weights.z >= 0 && hit.distance > query->beyond &&
        hit.distance < search->nearest->distance &&
        !(hit.is_on_back && surface->part->is_one_sided) &&
        !(surface->section &&
          distance_from(*surface->section, ray_at(search->ray, hit.distance)) < 0) &&
        (!query->takes_hit || query->takes_hit(query->context, search->ray, &hit))) {
        *search->nearest = hit;
    }
}

/* Every second triangle of a strip is wound the other way. */
static void try_triangles(const Search *search, const uint32_t *indices, size_t count,
                          bool is_strip)
{
    for (size_t i = 0; i + 2 < count; i += is_strip ? 1 : 3) {
        if (may_meet_triangle(search, indices + i)) {
            const size_t turned = is_strip ? i % 2 : 0;
            try_triangle(search, (Hit){.surface = search->surface,
                                       .corners = {indices[i + turned], indices[i + 1 - turned],
                                                   indices[i + 2]}});
        }
    }
}

static void try_surface(Search *search)
{
    const Surface *surface = search->surface;
    const MeshPart *part = surface->part;
    const vec3s across = vec3_perpendicular(search->ray.direction);
    const vec3s normals[] = {across, glms_vec3_cross(across, search->ray.direction)};
    for (size_t p = 0; p < 2; p++) {
        search->planes[p] =
            glms_mat4_mulv(glms_mat4_transpose(surface->world_from_mesh),
                           glms_vec4(normals[p], -glms_vec3_dot(normals[p], search->ray.origin)));
    }
    search->slack = 1e-5F * (glms_vec3_norm(search->ray.origin) +
                             glms_vec3_norm(glms_vec3(surface->world_from_mesh.col[3])));
    if (!part->clusters) {
        try_triangles(search, surface->mesh->indices.items + part->first_index, part->index_count,
                      false);
    }
    for (size_t i = 0; part->clusters && i < part->clusters->list.count; i++) {
        const Cluster *cluster = &part->clusters->list.items[i];
        if (may_meet_box(search, cluster->bounds)) {
            try_triangles(search, part->clusters->indices + cluster->first_index,
                          cluster->index_count, cluster->is_strip);
        }
    }
}

bool ray_find(const Pose *pose, Ray ray, const RayQuery *query, Hit *hit)
{
    *hit = (Hit){.distance = query->before};
    for (size_t s = 0; s < pose->surfaces.count; s++) {
        const Surface *surface = &pose->surfaces.items[s];
        if (surface->part->primitive == PRIMITIVE_TRIANGLES &&
            ray_meets_box(ray, hit->distance, surface->bounds) &&
            !material_is_invisible(surface->material) &&
            (!query->takes_surface || query->takes_surface(query->context, surface))) {
            try_surface(&(Search){.ray = ray, .query = query, .surface = surface, .nearest = hit});
        }
    }
    return hit->surface != NULL;
}

bool ray_cast(const Pose *pose, Ray ray, float beyond, Hit *hit)
{
    return ray_find(pose, ray, &(RayQuery){.beyond = beyond, .before = INFINITY}, hit);
}

Vertex hit_vertex(const Hit *hit, vec3s weights)
{
    const Vertex *vertices = hit->surface->mesh->vertices.items;
    const Vertex corners[] = {vertices[hit->corners[0]], vertices[hit->corners[1]],
                              vertices[hit->corners[2]]};
    return vertex_blend(corners, weights.raw, 3);
}
