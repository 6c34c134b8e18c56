#include "scene/core/atlases.h"

#include "model/image/atlas_ground.h"
#include "model/image/image_recipe.h"
#include "model/image/padding.h"

#include <stdlib.h>

enum { SMALLEST_SIDE = 65, SAMPLED_TRIANGLES = 512, MOST_OVERDRAW = 16 };

/* What JPEG does to a flat ground: in the open, and beside a chart. */
enum { GROUND_NOISE = 20, GROUND_RINGING = 90 };

/* One part's use of an image. */
typedef struct Use {
    const Mesh *mesh;
    const MeshPart *part;
    const Map *map;
    bool is_by_texcoords;
} Use;

typedef ARRAY(Use) UseList;

static bool list_uses(const Scene *scene, UseList *uses)
{
    bool *is_listed = array_allocate(scene->meshes.count, sizeof *is_listed);
    bool going = is_listed != NULL;
    for (size_t o = 0; going && o < scene->objects.count; o++) {
        const Object *object = &scene->objects.items[o];
        const Mesh *mesh = scene->meshes.items[object->mesh];
        const size_t parts = object->materials || !is_listed[object->mesh] ? mesh->parts.count : 0;
        is_listed[object->mesh] |= !object->materials;
        for (size_t i = 0; going && i < parts * MAP_KINDS; i++) {
            const MeshPart *part = &mesh->parts.items[i / MAP_KINDS];
            const Map *map =
                &scene_object_materials(scene, object)[part->material].maps[i % MAP_KINDS];
            const bool is_by_texcoords =
                i % MAP_KINDS != MAP_REFLECTION && !map->is_on_second_set &&
                part->primitive == PRIMITIVE_TRIANGLES && map->image != scene->sky;
            going = !map->image || ARRAY_PUSH(uses, (Use){mesh, part, map, is_by_texcoords});
        }
    }
    free(is_listed);
    return going;
}

static int compare_uses(const void *left, const void *right)
{
    const size_t a = ((const Use *)left)->map->image->id;
    const size_t b = ((const Use *)right)->map->image->id;
    return (a > b) - (a < b);
}

/* In texels. False if it reaches outside the image. */
static bool triangle_of(const Use *use, const Image *image, size_t first, vec2s corners[3])
{
    static const float SLACK = 0.02F;
    const Map *map = use->map;
    const vec2s size = {{(float)image->width, (float)image->height}};
    for (size_t c = 0; c < 3; c++) {
        const vec2s at =
            glms_vec2_muladd(mesh_corner(use->mesh, use->part->first_index + first + c)->texcoord,
                             map->scale, map->offset);
        if (!(glms_vec2_min(at) > -SLACK && glms_vec2_max(at) < 1 + SLACK)) {
            return false;
        }
        corners[c] = glms_vec2_mul(at, size);
    }
    return true;
}

static size_t texel_at_center(const Image *image, const vec2s corners[3])
{
    const vec2s center =
        glms_vec2_divs(glms_vec2_add(glms_vec2_add(corners[0], corners[1]), corners[2]), 3);
    return (size_t)int_max(0, int_min((int)center.y, image->height - 1)) * (size_t)image->width +
           (size_t)int_max(0, int_min((int)center.x, image->width - 1));
}

/* A ground is what the faces mostly avoid. A plain colour that they do use is not one. */
static bool faces_avoid(const Use *uses, size_t count, const Image *image, Ground ground)
{
    double seen = 0;
    double on_ground = 0;
    double outside = 0;
    for (const Use *use = uses; use < uses + count; use++) {
        const size_t triangles = use->part->index_count / 3;
        const size_t stride = triangles / SAMPLED_TRIANGLES | 1;
        if (!use->is_by_texcoords) {
            return false;
        }
        for (size_t t = 0; t < triangles; t += stride) {
            vec2s corners[3];
            seen += (double)stride;
            if (!triangle_of(use, image, 3 * t, corners)) {
                outside += (double)stride;
            } else if (ground_distance(ground, image->pixels + texel_at_center(image, corners) *
                                                                   IMAGE_CHANNELS) <=
                       GROUND_NOISE) {
                on_ground += (double)stride;
            }
        }
    }
    /* Scanners send the odd face that no photograph saw to -1, -1. More mean a repeating texture.
     */
    return on_ground < 0.5 * ground.share * seen && outside < 0.05 * seen;
}

/* Marks the texels whose centres it covers, row by row, and returns the work that this took. */
static double mark_triangle(const Image *image, const vec2s corners[3], bool *is_kept)
{
    const float bottom = fminf(corners[0].y, fminf(corners[1].y, corners[2].y));
    const float top = fmaxf(corners[0].y, fmaxf(corners[1].y, corners[2].y));
    double work = 0;
    is_kept[texel_at_center(image, corners)] = true;
    for (int y = int_max((int)ceilf(bottom - 0.5F), 0); y < image->height && (float)y + 0.5F <= top;
         y++) {
        float left = (float)image->width;
        float right = 0;
        for (size_t c = 0; c < 3; c++) {
            const vec2s from = corners[c];
            const vec2s to = corners[(c + 1) % 3];
            const float share = from.y != to.y ? ((float)y + 0.5F - from.y) / (to.y - from.y) : -1;
            if (share >= 0 && share <= 1) {
                left = fminf(left, glm_lerp(from.x, to.x, share));
                right = fmaxf(right, glm_lerp(from.x, to.x, share));
            }
        }
        const int first = int_max((int)ceilf(left - 0.5F), 0);
        const int length = int_min((int)floorf(right + 0.5F), image->width) - first;
        if (length > 0) {
            memset(is_kept + (size_t)y * (size_t)image->width + first, true, (size_t)length);
        }
        work += 1 + int_max(length, 0);
    }
    return work;
}

/* False if the faces lie over each other again and again, as they do in no atlas. */
static bool mark_charts(const Use *uses, size_t count, const Image *image, bool *is_kept)
{
    double work_left = MOST_OVERDRAW * (double)image_texel_count(image);
    for (const Use *use = uses; use < uses + count; use++) {
        for (size_t i = 0; i < use->part->index_count; i += 3) {
            vec2s corners[3];
            work_left -=
                triangle_of(use, image, i, corners) ? mark_triangle(image, corners, is_kept) : 0;
            if (work_left < 0) {
                return false;
            }
        }
    }
    return true;
}

static bool has_neighbour(const Image *image, const bool *flags, int x, int y, bool flag)
{
    bool has_it = false;
    for (int row = int_max(y - 1, 0); row <= int_min(y + 1, image->height - 1); row++) {
        const bool *line = flags + (size_t)row * (size_t)image->width;
        has_it |= line[int_max(x - 1, 0)] == flag || line[x] == flag ||
                  line[int_min(x + 1, image->width - 1)] == flag;
    }
    return has_it;
}

/* In a reduced copy, the ground is already mixed into a chart's outermost texels. Those go, unless
 * the chart has no others. */
static void trim_rims(const Image *image, bool *is_kept)
{
    bool *is_inner = array_allocate(image_texel_count(image), sizeof *is_inner);
    for (int pass = 0; is_inner && pass < 2; pass++) {
        size_t i = 0;
        for (int y = 0; y < image->height; y++) {
            for (int x = 0; x < image->width; x++, i++) {
                if (pass == 0) {
                    is_inner[i] = is_kept[i] && !has_neighbour(image, is_kept, x, y, false);
                } else if (is_kept[i] && !is_inner[i]) {
                    is_kept[i] = !has_neighbour(image, is_inner, x, y, true);
                }
            }
        }
    }
    free(is_inner);
}

static void pad_if_atlas(const Use *uses, size_t count, Image *image)
{
    Ground ground;
    if (int_max(image->width, image->height) < SMALLEST_SIDE || !ground_find(image, &ground) ||
        !faces_avoid(uses, count, image, ground)) {
        return;
    }
    bool *is_kept = array_allocate(image_texel_count(image), sizeof *is_kept);
    if (is_kept && mark_charts(uses, count, image, is_kept)) {
        /* Whatever the exporter has painted round the charts stays too. */
        for (size_t i = 0; i < image_texel_count(image); i++) {
            is_kept[i] = is_kept[i] || ground_distance(ground, image->pixels + i * IMAGE_CHANNELS) >
                                           GROUND_RINGING;
        }
        if (image->width < image_full_width(uses->map->image)) {
            trim_rims(image, is_kept);
        }
        if (image_pad(image, is_kept) && image->coverage != COVERAGE_SOLID) {
            image_measure_alpha(image);
        }
    }
    free(is_kept);
}

void scene_pad_atlases(Scene *scene)
{
    UseList uses = {0};
    if (scene->assets.images.count > 0 && list_uses(scene, &uses) && uses.count > 0) {
        qsort(uses.items, uses.count, sizeof *uses.items, compare_uses);
        for (size_t first = 0, end = 0; first < uses.count; first = end) {
            const size_t id = uses.items[first].map->image->id;
            while (end < uses.count && uses.items[end].map->image->id == id) {
                end++;
            }
            pad_if_atlas(uses.items + first, end - first, scene->assets.images.items[id]);
        }
    }
    free(uses.items);
}

void scene_pad_copy(const Scene *scene, const Image *photo, Image *copy)
{
    UseList uses = {0};
    size_t count = 0;
    for (size_t i = list_uses(scene, &uses) ? 0 : uses.count; i < uses.count; i++) {
        if (uses.items[i].map->image == photo) {
            uses.items[count++] = uses.items[i];
        }
    }
    if (count > 0) {
        pad_if_atlas(uses.items, count, copy);
    }
    free(uses.items);
}
