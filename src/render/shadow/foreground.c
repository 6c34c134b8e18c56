#include "render/shadow/foreground.h"

/* A triangle gains at most one corner from each plane that cuts it. */
enum { PLANES = 6, MOST_CORNERS = 3 + PLANES };

/* Beyond this, a part without clusters is taken for its box. */
enum { MOST_INDICES = 3 * 100000 };

/* In the coordinates of one surface's mesh. */
typedef struct Search {
    const Vertex *vertices;
    Frustum slice;
    mat4s transform;
    Box found;
} Search;

static float height_above(vec4s plane, vec3s point)
{
    return glms_vec3_dot(glms_vec3(plane), point) + plane.w;
}

/* Returns how many corners are left. */
static size_t clip(vec3s corners[MOST_CORNERS], size_t count, vec4s plane)
{
    vec3s kept[2 * MOST_CORNERS];
    size_t left = 0;
    for (size_t i = 0; i < count; i++) {
        const vec3s next = corners[i + 1 < count ? i + 1 : 0];
        const float from = height_above(plane, corners[i]);
        const float to = height_above(plane, next);
        if (from >= 0) {
            kept[left++] = corners[i];
        }
        if ((from >= 0) != (to >= 0)) {
            kept[left++] = glms_vec3_lerp(corners[i], next, from / (from - to));
        }
    }
    left = size_min(left, MOST_CORNERS);
    memcpy(corners, kept, left * sizeof *kept);
    return left;
}

static void add_triangle(Search *search, const uint32_t *indices)
{
    vec3s corners[MOST_CORNERS];
    size_t count = 3;
    for (size_t i = 0; i < count; i++) {
        corners[i] = search->vertices[indices[i]].position;
    }
    /* The last plane is the far one, which most triangles are beyond. */
    for (size_t i = PLANES; i > 0 && count > 0; i--) {
        const vec4s plane = search->slice.planes[i - 1];
        size_t inside = 0;
        for (size_t c = 0; c < count; c++) {
            inside += height_above(plane, corners[c]) >= 0;
        }
        count = inside == 0 || inside == count ? inside : clip(corners, count, plane);
    }
    for (size_t i = 0; i < count; i++) {
        search->found =
            box_with_point(search->found, transform_point(search->transform, corners[i]));
    }
}

static bool could_add(const Search *search, Box box)
{
    if (!frustum_meets_box(&search->slice, box)) {
        return false;
    }
    box = box_transform(box, search->transform);
    return !box_holds(search->found, box.low) || !box_holds(search->found, box.high);
}

static void add_triangles(Search *search, const uint32_t *indices, size_t count, bool is_strip)
{
    for (size_t i = 0; i + 3 <= count; i += is_strip ? 1 : 3) {
        add_triangle(search, indices + i);
    }
}

static void add_part(Search *search, const Mesh *mesh, const MeshPart *part)
{
    const Clusters *clusters = part->clusters;
    if (part->primitive != PRIMITIVE_TRIANGLES || (!clusters && part->index_count > MOST_INDICES)) {
        search->found = box_union(search->found, box_transform(part->bounds, search->transform));
    } else if (!clusters) {
        add_triangles(search, mesh->indices.items + part->first_index, part->index_count, false);
    } else {
        for (size_t i = 0; i < clusters->list.count; i++) {
            const Cluster *cluster = &clusters->list.items[i];
            if (could_add(search, cluster->bounds)) {
                add_triangles(search, clusters->indices + cluster->first_index,
                              cluster->index_count, cluster->is_strip);
            }
        }
    }
}

Box foreground_bounds(const Pose *pose, const Viewport *viewport, float depth, mat4s transform)
{
    static const float NEAR_SHARE = 1e-3F;
    const Camera *camera = &viewport->camera;
    const float near_depth = camera->orthographic ? -depth : NEAR_SHARE * depth;
    const View view = {camera_eye_from_world(camera),
                       camera_clip_from_eye(camera, viewport_aspect(viewport), near_depth, depth)};
    const Frustum slice = frustum_of(view);
    Search search = {.found = box_empty()};
    for (size_t i = 0; i < pose->surfaces.count; i++) {
        const Surface *surface = &pose->surfaces.items[i];
        if (!frustum_meets_box(&slice, surface->bounds)) {
            continue;
        }
        search.vertices = surface->mesh->vertices.items;
        search.slice = frustum_in_mesh(&slice, surface->world_from_mesh);
        search.transform = glms_mat4_mul(transform, surface->world_from_mesh);
        if (could_add(&search, surface->part->bounds)) {
            add_part(&search, surface->mesh, surface->part);
        }
    }
    /* That trims the parts that were taken for their boxes. */
    const vec2s half = glms_vec2_scale(camera_half_extent(camera, viewport_aspect(viewport)),
                                       camera->orthographic ? 1 : depth);
    const Box around = {vec3_of(-half.x, -half.y, -depth), vec3_of(half.x, half.y, -near_depth)};
    return box_intersection(
        search.found,
        box_transform(around,
                      glms_mat4_mul(transform, transform_invert_rigid(view.eye_from_world))));
}
