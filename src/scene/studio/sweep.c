#include "scene/studio/sweep.h"

#include <stdlib.h>

static Box bounds_at(const Mesh *mesh, double seconds, Affine *motions)
{
    Box all = box_empty();
    linkage_pose(&mesh->linkage, seconds, motions);
    for (size_t p = 0; p < mesh->parts.count; p++) {
        const MeshPart *part = &mesh->parts.items[p];
        const Box box = box_intersection(part->bounds, mesh->bulk);
        if (!box_is_empty(box)) {
            all =
                box_union(all, part->joint > 0
                                   ? box_transform(box, mesh_motion(mesh, motions[part->joint - 1]))
                                   : box);
        }
    }
    return all;
}

Box sweep_of(const Mesh *mesh)
{
    enum { MOMENTS = 48, MOST_GROWTH = 8 };
    Affine *motions = mesh->linkage.joints.count > 0
                          ? array_allocate(mesh->linkage.joints.count, sizeof *motions)
                          : NULL;
    if (!motions) {
        return mesh->bulk;
    }
    const Box first = bounds_at(mesh, 0, motions);
    Box all = first;
    float largest = 0;
    for (int i = 0; i <= MOMENTS; i++) {
        const Box box = bounds_at(mesh, mesh->linkage.seconds * i / MOMENTS, motions);
        all = box_union(all, box);
        largest = fmaxf(largest, box_radius(box));
    }
    free(motions);
    return box_is_empty(first) || largest == 0        ? mesh->bulk
           : box_radius(all) <= MOST_GROWTH * largest ? all
                                                      : first;
}
