#include "render/lists/culling.h"

bool culling_hides_backs(const Surface *surface, View view, const Settings *settings)
{
    return settings->culls && surface->part->clusters &&
           culling_is_closed_to_view(surface, view, settings);
}

bool culling_is_closed_to_view(const Surface *surface, View view, const Settings *settings)
{
    return surface->part->is_solid && settings->style == DRAW_SOLID && !surface->section &&
           !material_is_glass(surface->material) && !material_mask(surface->material) &&
           view_is_before_box(view, surface->bounds);
}

/* Which side of a plane a point is on does not change with a transform, so nothing but the eye, the
 * light and the frustum has to be carried over. */
Culling culling_of(const Surface *surface, const Sight *sight, const Settings *settings)
{
    if (!settings->culls) {
        return (Culling){0};
    }
    const View *view = &sight->view;
    const mat4s mesh_from_world = glms_mat4_inv(surface->world_from_mesh);
    const bool is_parallel = view->clip_from_eye.m33 != 0;
    const vec4s eye = transform_invert_rigid(view->eye_from_world).col[is_parallel ? 2 : 3];
    Culling culling = {.frustum = frustum_in_mesh(&sight->frustum, surface->world_from_mesh),
                       .eye = glms_mat4_mulv(mesh_from_world, eye),
                       .hides_backs = culling_hides_backs(surface, *view, settings)};
    /* A bump map can turn any normal to the light. */
    const Light *light = sight->only_light;
    if (light && !surface->material->maps[MAP_BUMP].image) {
        const vec4s source = light->type == LIGHT_DIRECTIONAL
                                 ? glms_vec4(light_direction(light, view->eye_from_world), 0)
                                 : glms_vec4(light->position, 1);
        culling.light = glms_mat4_mulv(mesh_from_world, source);
    }
    return culling;
}

bool culling_keeps(const Culling *culling, const Cluster *cluster)
{
    if (!frustum_meets_box(&culling->frustum, cluster->bounds)) {
        return false;
    }
    Facing shown = cone_facing(cluster->faces, cluster->bounds, culling->eye);
    if (culling->hides_backs) {
        if (shown == FACING_AWAY) {
            return false;
        }
        shown = FACING_TOWARD;
    }
    /* A back is lit with its normals reversed. */
    return shown * cone_facing(cluster->normals, cluster->bounds, culling->light) >= 0;
}
