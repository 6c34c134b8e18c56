#include "render/lists/detail.h"

/* In pixels. The first is so small that a change of level is not seen. Points are drawn two or
 * three times as wide as their spacing, which leaves next to no holes. */
static const float MOST_ERROR = 0.43F;
static const float POINT_SPACING = 0.75F;
static const float PREVIEW_POINT_SPACING = 1.4F;

Detail detail_of(const Viewport *viewport, const Settings *settings)
{
    /* Whoever looks at edges or corners wants the file's own. */
    const bool is_full =
        settings->detail == DETAIL_FULL || settings->style != DRAW_SOLID || settings->shows_edges;

    const Camera *camera = &viewport->camera;
    const float pixel = viewport_pixel_size(viewport);
    return (Detail){.is_reduced = !is_full || settings->is_preview,
                    .is_preview = settings->is_preview,
                    .eye = camera_position(camera),
                    .pixel = camera->orthographic ? pixel : 0,
                    .pixel_per_distance = camera->orthographic ? 0 : pixel,
                    .point_pixels = settings->is_preview ? PREVIEW_POINT_SPACING
                                    : is_full            ? 0
                                                         : POINT_SPACING};
}

/* At the nearest that anything in that box of the mesh can be, and in the mesh's units. A ball
 * round the box stays as near all through an orbit, and so the level stays too. */
static float pixel_at(const Detail *detail, const Surface *surface, Box box, float radius)
{
    const vec3s center = transform_point(surface->world_from_mesh, box_center(box));
    const float distance =
        fmaxf(glms_vec3_distance(center, detail->eye) - radius * surface->scale, 0);
    return (detail->pixel + detail->pixel_per_distance * distance) / surface->scale;
}

size_t detail_level(const Detail *detail, const Surface *surface)
{
    const Mesh *mesh = surface->mesh;
    if (!detail->is_reduced || mesh->levels.count == 0 ||
        surface->part->primitive != PRIMITIVE_TRIANGLES) {
        return 0;
    }
    if (detail->is_preview) {
        return mesh->preview_level;
    }
    const float unseen =
        MOST_ERROR * pixel_at(detail, surface, mesh->bulk, glms_vec3_max(box_size(mesh->bulk)) / 2);
    size_t level = mesh->levels.count;
    while (level > 0 && !(mesh->levels.items[level - 1].error < unseen)) {
        level--;
    }
    return level;
}

uint64_t detail_of_casters(const Detail *detail, const Pose *pose)
{
    uint64_t hash = 0;
    for (size_t i = 0; i < pose->surfaces.count; i++) {
        const Surface *surface = &pose->surfaces.items[i];
        hash = hash * 1000003 + (surface->object->casts_shadow ? detail_level(detail, surface) : 0);
    }
    return hash;
}

bool detail_keeps(const Detail *detail, const Surface *surface, const Cluster *cluster)
{
    if (surface->part->primitive != PRIMITIVE_POINTS ||
        (detail->point_pixels == 0 && detail->least_spacing == 0)) {
        return true;
    }
    const float pixel = pixel_at(detail, surface, cluster->bounds, box_radius(cluster->bounds));
    return cluster->spacing_without >
           fmaxf(detail->point_pixels * pixel, detail->least_spacing / surface->scale);
}
