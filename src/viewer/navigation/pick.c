#include "viewer/navigation/pick.h"

static bool is_not_floor(const void *context, const Surface *surface)
{
    (void)context;
    return !surface->object->is_backdrop;
}

static vec4s color_at(Ray ray, const Hit *hit)
{
    const Material *material = hit->surface->material;
    const Vertex vertex = hit_vertex(hit, ray_weights(ray, hit));
    const Footprint at = {.at = vertex.texcoord};
    const vec3s own =
        surface_shows_vertex_colors(hit->surface)
            ? glms_vec3_divs(vec3_of(vertex.color[0], vertex.color[1], vertex.color[2]), UINT8_MAX)
            : glms_vec3_add(material->diffuse, material->emission);
    return glms_vec4_mul(glms_vec4(own, map_sample(&material->maps[MAP_OPACITY], at).w),
                         map_sample(&material->maps[MAP_DIFFUSE], at));
}

static bool is_no_hole(const void *context, Ray ray, const Hit *hit)
{
    (void)context;
    return !material_mask(hit->surface->material) || color_at(ray, hit).w >= 0.5F;
}

bool pick_face(const Pose *pose, View view, vec2s point, Pick *pick)
{
    const Ray ray = ray_through(view, point);
    const RayQuery query = {
        .before = INFINITY, .takes_surface = is_not_floor, .takes_hit = is_no_hole};
    Hit hit;
    if (!ray_find(pose, ray, &query, &hit)) {
        return false;
    }
    *pick = (Pick){.position = ray_at(ray, hit.distance),
                   .normal = hit_normal(ray, &hit),
                   .color = glms_vec3(color_at(ray, &hit)),
                   .corner = hit_corner(&hit, 0)};
    for (size_t c = 1; c < 3; c++) {
        if (glms_vec3_distance2(hit_corner(&hit, c), pick->position) <
            glms_vec3_distance2(pick->corner, pick->position)) {
            pick->corner = hit_corner(&hit, c);
        }
    }
    const Image *image = hit.surface->material->maps[MAP_DIFFUSE].image;
    if (image && image->original) {
        pick->photo_texel =
            hit.surface->part->texture_stretch * hit.surface->scale / (float)image->original->width;
    }
    return true;
}

/* Replaces the pick with any vertex that is in reach and nearer than `*depth`. */
static void pick_vertex(const Surface *surface, View view, vec2s point, float reach, float *depth,
                        Pick *pick)
{
    const mat4s eye_from_mesh = glms_mat4_mul(view.eye_from_world, surface->world_from_mesh);
    const mat4s *lens = &view.clip_from_eye;
    const float aspect = lens->m11 / lens->m00;
    for (size_t i = 0; i < surface->part->index_count; i++) {
        const vec3s own = mesh_corner(surface->mesh, surface->part->first_index + i)->position;
        const vec3s eye = glms_mat4_mulv3(eye_from_mesh, own, 1);
        const float w = lens->m33 != 0 ? 1 : -eye.z;
        if (fabsf(eye.y * lens->m11 - point.y * w) > reach * w ||
            aspect * fabsf(eye.x * lens->m00 - point.x * w) > reach * w || eye.z >= 0 ||
            -eye.z >= *depth) {
            continue;
        }
        const vec3s position = transform_point(surface->world_from_mesh, own);
        if (!surface->section || glms_vec4_dot(*surface->section, glms_vec4(position, 1)) >= 0) {
            *depth = -eye.z;
            *pick = (Pick){
                .position = position, .corner = position, .spacing = surface_spacing(surface)};
        }
    }
}

bool pick_anything(const Pose *pose, View view, vec2s point, float reach, Pick *pick)
{
    float depth = pick_face(pose, view, point, pick)
                      ? -transform_point(view.eye_from_world, pick->position).z
                      : INFINITY;
    for (size_t i = 0; i < pose->surfaces.count; i++) {
        const Surface *surface = &pose->surfaces.items[i];
        if (surface->part->primitive != PRIMITIVE_TRIANGLES) {
            /* A cloud's points are drawn as wide as their spacing. */
            const float drawn = surface_spacing(surface) *
                                view_pixels_per_unit(view, 2, box_center(surface_bulk(surface)));
            pick_vertex(surface, view, point, fmaxf(reach, fminf(drawn, 4 * reach)), &depth, pick);
        }
    }
    return isfinite(depth);
}
