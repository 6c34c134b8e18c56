#include "render/glass_order.h"

#include <stdlib.h>

static bool append(GlassOrder *order, const GlassTriangle *triangle)
{
    const bool continues = order->runs.count > 0 &&
                           order->runs.items[order->runs.count - 1].surface == triangle->surface;
    if (!continues && !ARRAY_PUSH(&order->runs, (GlassRun){triangle->surface,
                                                           (uint32_t)order->indices.count, 0})) {
        return false;
    }
    order->runs.items[order->runs.count - 1].index_count += 3;
    for (size_t c = 0; c < 3; c++) {
        order->indices.items[order->indices.count++] = triangle->corners[c];
    }
    return true;
}

bool glass_order_update(GlassOrder *order, const Pose *pose, const Camera *camera)
{
    order->indices.count = order->runs.count = 0;
    if (order->pose_version != pose->version && !glass_mesh_gather(&order->mesh, pose)) {
        return false;
    }
    order->pose_version = pose->version;
    const GlassMesh *mesh = &order->mesh;
    const size_t count = mesh->triangles.count;
    if (count == 0) {
        return true;
    }
    if (!ARRAY_RESERVE(&order->ranks, count * 2) || !ARRAY_RESERVE(&order->indices, count * 3)) {
        return false;
    }
    const vec3s forward = glms_vec3_negate(camera_backward(camera));
    for (uint32_t i = 0; i < count; i++) {
        float depth = 0;
        for (size_t c = 0; c < 3; c++) {
            depth += glms_vec3_dot(
                mesh->vertices.items[mesh->triangles.items[i].corners[c]].position, forward);
        }
        order->ranks.items[i] = (Ranked){depth, i};
    }
    depth_sort(order->ranks.items, order->ranks.items + count, count);
    for (size_t i = 0; i < count; i++) {
        if (!append(order, &mesh->triangles.items[order->ranks.items[i].item])) {
            return false;
        }
    }
    return true;
}

void glass_order_release(GlassOrder *order)
{
    glass_mesh_release(&order->mesh);
    free(order->indices.items);
    free(order->runs.items);
    free(order->ranks.items);
    *order = (GlassOrder){0};
}
