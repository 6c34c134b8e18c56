#include "render/shadow/shadow_casters.h"

/* Which side of the plane where `axis` equals `level` the light is on: the sign tells. */
static float light_side(const Light *light, int axis, float level)
{
    return light->type == LIGHT_DIRECTIONAL ? light->direction.raw[axis]
                                            : light->position.raw[axis] - level;
}

bool casters_include(const Casters *casters, const Surface *surface)
{
    if (!surface->object->casts_shadow || material_is_invisible(surface->material) ||
        box_is_empty(surface_bulk_in_mesh(surface)) ||
        (!casters->include_glass && material_is_glass(surface->material))) {
        return false;
    }
    for (int axis = 0; axis < 3; axis++) {
        const float low = casters->pose->bounds.low.raw[axis];
        const float high = casters->pose->bounds.high.raw[axis];
        if ((surface->bounds.high.raw[axis] == low && light_side(casters->light, axis, low) > 0) ||
            (surface->bounds.low.raw[axis] == high && light_side(casters->light, axis, high) < 0)) {
            return false;
        }
    }
    return true;
}

float casters_spacing(const Surface *surface)
{
    static const float MOST_ACROSS = 800;
    if (surface->part->primitive != PRIMITIVE_POINTS || !surface->part->clusters) {
        return surface_spacing(surface);
    }
    return fmaxf(surface_spacing(surface),
                 2 * box_radius(surface_bulk_in_mesh(surface)) * surface->scale / MOST_ACROSS);
}

float casters_setback(const Surface *surface)
{
    return surface_is_unlit(surface) ? 0 : 2 * CAST_POINT_SPACINGS * casters_spacing(surface);
}

float casters_useful_texels(const Casters *casters)
{
    static const float TEXELS_A_SPACING = 0.8F;
    float finest = INFINITY;
    for (size_t i = 0; i < casters->pose->surfaces.count && finest > 0; i++) {
        const Surface *surface = &casters->pose->surfaces.items[i];
        if (casters_include(casters, surface)) {
            finest = fminf(finest, casters_spacing(surface));
        }
    }
    return finest > 0 && isfinite(finest)
               ? TEXELS_A_SPACING * 2 * box_radius(casters_bounds(casters, glms_mat4_identity())) /
                     finest
               : INFINITY;
}

Box casters_bounds(const Casters *casters, mat4s transform)
{
    enum { STEPS_PER_RADIUS = 4 };
    Box still = box_empty();
    Box all = box_empty();
    for (size_t i = 0; i < casters->pose->surfaces.count; i++) {
        const Surface *surface = &casters->pose->surfaces.items[i];
        if (casters_include(casters, surface)) {
            const float setback = casters_setback(surface);
            Box box = box_transform(surface_bulk_in_mesh(surface),
                                    glms_mat4_mul(transform, surface->world_from_mesh));
            box = (Box){glms_vec3_subs(box.low, setback), glms_vec3_adds(box.high, setback)};
            still = surface->moves ? still : box_union(still, box);
            all = box_union(all, box);
        }
    }
    if (box_is_empty(all) || box_radius(all) == 0) {
        return box_empty();
    }
    const float step = exp2f(floorf(log2f(box_radius(all) / STEPS_PER_RADIUS)));
    for (int axis = 0; axis < 3; axis++) {
        if (all.low.raw[axis] < still.low.raw[axis]) {
            all.low.raw[axis] = floorf(all.low.raw[axis] / step) * step;
        }
        if (all.high.raw[axis] > still.high.raw[axis]) {
            all.high.raw[axis] = ceilf(all.high.raw[axis] / step) * step;
        }
    }
    return all;
}

float casters_distance(const Casters *casters, vec3s point)
{
    float nearest = INFINITY;
    for (size_t i = 0; i < casters->pose->surfaces.count; i++) {
        const Surface *surface = &casters->pose->surfaces.items[i];
        if (casters_include(casters, surface)) {
            nearest = fminf(nearest, box_distance(surface->bounds, point));
        }
    }
    return nearest;
}

vec2s light_depth_range(const Light *light, Box box)
{
    const bool is_distant = light->type == LIGHT_DIRECTIONAL;
    vec2s range = {{is_distant ? INFINITY : box_distance(box, light->position), -INFINITY}};
    for (int i = 0; i < BOX_CORNERS; i++) {
        const vec3s corner = box_corner(box, i);
        const float depth = is_distant ? -glms_vec3_dot(corner, light->direction)
                                       : glms_vec3_distance(corner, light->position);
        range = (vec2s){{fminf(range.x, depth), fmaxf(range.y, depth)}};
    }
    return range;
}

float casters_nearest_glass(const Casters *casters)
{
    float nearest = INFINITY;
    for (size_t i = 0; i < casters->pose->surfaces.count; i++) {
        const Surface *surface = &casters->pose->surfaces.items[i];
        if (material_is_glass(surface->material) && casters_include(casters, surface)) {
            nearest = fminf(nearest, light_depth_range(casters->light, surface->bounds).x);
        }
    }
    return nearest;
}
