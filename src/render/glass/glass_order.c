#include "render/glass/glass_order.h"

#include "render/glass/glass_knife.h"

#include <stdlib.h>

/* Up to this many triangles, the inexact methods can afford a run for each. */
enum { FEW_TRIANGLES = 256 };

static bool append(GlassOrder *order, uint32_t index, bool starts_run)
{
    const GlassTriangle *triangle = &order->mesh.triangles.items[index];
    starts_run |= order->runs.count == 0 ||
                  order->runs.items[order->runs.count - 1].surface != triangle->surface;
    if (!ARRAY_RESERVE(&order->indices, order->indices.count + 3) ||
        (starts_run && !ARRAY_PUSH(&order->runs, (GlassRun){triangle->surface,
                                                            (uint32_t)order->indices.count, 0}))) {
        return false;
    }
    order->runs.items[order->runs.count - 1].index_count += 3;
    for (size_t c = 0; c < 3; c++) {
        order->indices.items[order->indices.count++] = triangle->corners[c];
    }
    return true;
}

/* Adds a stage to the mesh. `*is_cut` says whether its crossings should be cut, and then were. */
static bool add_stage(GlassMesh *mesh, const Pose *pose, bool moving, bool *is_cut)
{
    const size_t first_new = mesh->triangles.count;
    if (!glass_mesh_gather(mesh, pose, moving)) {
        return false;
    }
    const GlassMark uncut = glass_mesh_mark(mesh);
    long budget = GLASS_MOST_WORK;
    *is_cut = *is_cut && uncut.triangles - first_new <= GLASS_MOST_TRIANGLES &&
              (uncut.triangles == first_new ||
               glass_cut_crossings(mesh, first_new, GLASS_MOST_PIECES, &budget));
    if (!*is_cut) {
        glass_mesh_rewind(mesh, uncut);
    }
    return true;
}

static bool glass_has_moved(const GlassOrder *order, const Pose *pose)
{
    bool moved = false;
    for (size_t i = 0; order->pose_version != pose->version && i < pose->surfaces.count; i++) {
        const Surface *surface = &pose->surfaces.items[i];
        moved |= surface->moves && surface->changed_in > order->pose_version &&
                 surface_is_sorted_glass(surface);
    }
    return moved;
}

static bool order_exactly(GlassOrder *order, const Pose *pose)
{
    long budget = GLASS_MOST_WORK;
    bool going =
        order->moving_is_cut && glass_layers_find(&order->mesh, pose, order->clip_from_world,
                                                  GLASS_MOST_PIECES, &budget, &order->layered);
    const Layered *list = order->layered.items;
    for (size_t i = 0; going && i < order->layered.count; i++) {
        going = append(order, list[i].triangle, i > 0 && list[i].layer != list[i - 1].layer);
    }
    if (!going) {
        order->indices.count = order->runs.count = 0;
        glass_mesh_rewind(&order->mesh, order->after_moving);
    }
    return going;
}

static float sorting_depth(const GlassOrder *order, const Pose *pose, uint32_t triangle,
                           vec3s forward)
{
    const GlassMesh *mesh = &order->mesh;
    const uint32_t surface = mesh->triangles.items[triangle].surface;
    if (order->method_used == GLASS_UNSORTED) {
        return -(float)surface;
    }
    if (order->method_used == GLASS_BY_OBJECT) {
        return glms_vec3_dot(box_center(pose->surfaces.items[surface].bounds), forward);
    }
    const vec3s sum = glms_vec3_add(
        glms_vec3_add(glass_corner(mesh, triangle, 0), glass_corner(mesh, triangle, 1)),
        glass_corner(mesh, triangle, 2));
    return glms_vec3_dot(sum, forward);
}

static bool order_by_depth(GlassOrder *order, const Pose *pose, View view)
{
    const size_t total = order->mesh.triangles.count;
    if (!ARRAY_RESERVE(&order->ranks, total * 2)) {
        return false;
    }
    const vec3s forward =
        transform_direction(transform_invert_rigid(view.eye_from_world), vec3_of(0, 0, -1));
    size_t count = 0;
    for (uint32_t i = 0; i < total; i++) {
        if (!order->mesh.triangles.items[i].halves) {
            order->ranks.items[count++] = (Ranked){sorting_depth(order, pose, i, forward), i};
        }
    }
    depth_sort(order->ranks.items, order->ranks.items + total, count);
    order->runs_are_flat = count <= FEW_TRIANGLES;
    bool going = true;
    for (size_t i = 0; going && i < count; i++) {
        going = append(order, order->ranks.items[i].item, order->runs_are_flat);
    }
    return going;
}

static bool update_stages(GlassOrder *order, const Pose *pose, GlassMethod method, bool is_fresh)
{
    GlassMesh *mesh = &order->mesh;
    if (is_fresh) {
        glass_mesh_rewind(mesh, (GlassMark){0});
        order->still_is_cut = method == GLASS_EXACT;
        if (!add_stage(mesh, pose, false, &order->still_is_cut)) {
            return false;
        }
        order->after_still = glass_mesh_mark(mesh);
    }
    glass_mesh_rewind(mesh, order->after_still);
    order->moving_is_cut = order->still_is_cut;
    const bool added = add_stage(mesh, pose, true, &order->moving_is_cut);
    order->after_moving = glass_mesh_mark(mesh);
    return added;
}

bool glass_order_update(GlassOrder *order, const Pose *pose, View view, GlassMethod method)
{
    const mat4s clip_from_world = glms_mat4_mul(view.clip_from_eye, view.eye_from_world);
    const bool is_fresh = order->pose_version == 0 || method != order->method_asked;
    const bool has_moved = is_fresh || glass_has_moved(order, pose);
    if (!has_moved && transform_equal(clip_from_world, order->clip_from_world)) {
        order->pose_version = pose->version;
        return true;
    }
    order->indices.count = order->runs.count = 0;
    order->pose_version = 0;
    if (has_moved && !update_stages(order, pose, method, is_fresh)) {
        return false;
    }
    glass_mesh_rewind(&order->mesh, order->after_moving);
    order->pose_version = pose->version;
    order->clip_from_world = clip_from_world;
    order->method_asked = order->method_used = method;
    order->runs_are_flat = true;
    if (order->mesh.triangles.count == 0 || (method == GLASS_EXACT && order_exactly(order, pose))) {
        return true;
    }
    order->method_used = method == GLASS_EXACT ? GLASS_BY_TRIANGLE : method;
    return order_by_depth(order, pose, view);
}

void glass_order_release(GlassOrder *order)
{
    glass_mesh_release(&order->mesh);
    free(order->indices.items);
    free(order->runs.items);
    free(order->layered.items);
    free(order->ranks.items);
    *order = (GlassOrder){0};
}
