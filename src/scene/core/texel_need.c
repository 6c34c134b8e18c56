#include "scene/core/texel_need.h"

enum { STEPS_AN_OCTAVE = 4, OCTAVES = 64, STEPS = STEPS_AN_OCTAVE * OCTAVES };

/* A triangle's length for each unit of texture coordinates, in the direction where that is least.
 * The card chooses its mipmap by that one. 0 if its coordinates are all the same. */
static double stretch_of(const Mesh *mesh, size_t first, double *area)
{
    const Vertex *a = mesh_corner(mesh, first);
    const Vertex *b = mesh_corner(mesh, first + 1);
    const Vertex *c = mesh_corner(mesh, first + 2);
    const Precise3 to_b = vec3_widen(glms_vec3_sub(b->position, a->position));
    const Precise3 to_c = vec3_widen(glms_vec3_sub(c->position, a->position));
    *area = precise_length(precise_cross(to_b, to_c));
    const double lengths[] = {precise_length(to_b), precise_length(to_c),
                              precise_length(precise_subtract(to_b, to_c))};
    const double spans[] = {glms_vec2_distance(a->texcoord, b->texcoord),
                            glms_vec2_distance(a->texcoord, c->texcoord),
                            glms_vec2_distance(b->texcoord, c->texcoord)};
    double least = INFINITY;
    for (size_t i = 0; i < COUNT_OF(spans); i++) {
        least = spans[i] > 0 && lengths[i] < least * spans[i] ? lengths[i] / spans[i] : least;
    }
    return isfinite(least) ? least : 0;
}

/* The most, but for a fiftieth of the area. */
static float part_stretch(const Mesh *mesh, const MeshPart *part)
{
    const double unit = box_radius(part->bounds);
    double areas[STEPS] = {0};
    double spare = 0;
    for (size_t i = 0; i < part->index_count; i += 3) {
        double area = 0;
        const double stretch = stretch_of(mesh, part->first_index + i, &area);
        if (stretch > 0) {
            const double step = ceil(STEPS_AN_OCTAVE * log2(stretch / unit)) + STEPS / 2.0;
            areas[(size_t)fmin(fmax(step, 0), STEPS - 1)] += area;
            spare += area / 50;
        }
    }
    for (int step = STEPS - 1; step > 0; step--) {
        spare -= areas[step];
        if (spare < 0) {
            return (float)(unit * exp2((step - STEPS / 2.0) / STEPS_AN_OCTAVE));
        }
    }
    return 0;
}

void scene_measure_stretch(Scene *scene)
{
    bool has_photos = false;
    for (size_t i = 0; i < scene->assets.images.count; i++) {
        has_photos |= scene->assets.images.items[i]->original != NULL;
    }
    for (size_t m = 0; has_photos && m < scene->meshes.count; m++) {
        Mesh *mesh = scene->meshes.items[m];
        for (size_t p = 0; mesh->is_textured && p < mesh->parts.count; p++) {
            MeshPart *part = &mesh->parts.items[p];
            part->texture_stretch =
                part->primitive == PRIMITIVE_TRIANGLES ? part_stretch(mesh, part) : 0;
        }
    }
}

/* Where the surface comes nearest in the view. */
static float pixels_per_unit(const Surface *surface, const Viewport *viewport,
                             const Frustum *frustum)
{
    const Camera *camera = &viewport->camera;
    const float at_one = 1 / viewport_pixel_size(viewport);
    const Clusters *clusters = surface->part->clusters;
    const vec3s eye = camera_position(camera);
    float nearest = clusters ? INFINITY : box_distance(surface->bounds, eye);
    for (size_t i = 0; clusters && i < clusters->list.count; i++) {
        const Box box = box_transform(clusters->list.items[i].bounds, surface->world_from_mesh);
        nearest =
            frustum_meets_box(frustum, box) ? fminf(nearest, box_distance(box, eye)) : nearest;
    }
    return camera->orthographic ? at_one : at_one / fmaxf(nearest, FLT_MIN);
}

void texel_need_find(const Pose *pose, const Viewport *viewport, float *pixels)
{
    const Frustum frustum =
        frustum_of(view_from_camera(&viewport->camera, pose, viewport_aspect(viewport), false));
    memset(pixels, 0, pose->scene->assets.images.count * sizeof *pixels);
    if (pose->scene->sky) {
        pixels[pose->scene->sky->id] = INFINITY;
    }
    for (size_t i = 0; i < pose->surfaces.count; i++) {
        const Surface *surface = &pose->surfaces.items[i];
        for (MapKind kind = 0; kind < MAP_KINDS; kind++) {
            const Map *map = &surface->material->maps[kind];
            if (!map->image || !map->image->original ||
                !frustum_meets_box(&frustum, surface->bounds)) {
                continue;
            }
            /* Coordinates that do not vary pick one texel, as from a palette. */
            const float stretch =
                kind == MAP_REFLECTION || surface->material->maps[kind].is_on_second_set
                    ? 0
                    : surface->part->texture_stretch;
            const float repeats = fminf(fabsf(map->scale.x), fabsf(map->scale.y));
            const float need = stretch > 0 && repeats > 0
                                   ? pixels_per_unit(surface, viewport, &frustum) * surface->scale *
                                         stretch / repeats
                                   : INFINITY;
            pixels[map->image->id] = fmaxf(pixels[map->image->id], need);
        }
    }
}
