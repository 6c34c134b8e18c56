#include "formats/threemf/threemf_mesh.h"

#include "model/assets/images.h"

/* A group with more colours than this is a painting, whose colours go on vertices. */
enum { MOST_COLORS_AS_MATERIALS = 64 };

/* What a triangle's properties come to, once layers and mixtures have been seen through. */
typedef struct Paint {
    ThreeMfResource *group;      /* NULL if it has none */
    ThreeMfProperty *corners[3]; /* in that one's list */
    uint32_t backing;            /* the colour under a texture, as 0xRRGGBB */
} Paint;

typedef struct Copy {
    ThreeMfPainter *painter;
    const ThreeMfPart *part;
    const ThreeMfResource *object;
    size_t first_position;
    bool is_mirrored;
    unsigned group;
    uint32_t cached_id; /* neighbours mostly share their group */
    ThreeMfResource *cached;
} Copy;

static ThreeMfProperty *property_of(const ThreeMfResource *group, uint32_t index)
{
    return group && index < group->properties.count ? &group->properties.items[index] : NULL;
}

/* The top layer shows, over the colour of the bottom one. */
static void see_through_layers(const ThreeMfPart *part, Paint *paint)
{
    const ThreeMfResource *bottom = threemf_resource(part, paint->group->refers_to[0]);
    const ThreeMfProperty *under =
        paint->corners[0] ? property_of(bottom, paint->corners[0]->layers[0]) : NULL;
    paint->backing =
        under && bottom->kind != THREEMF_TEXCOORDS ? under->color >> 8 : paint->backing;
    paint->group = threemf_resource(part, paint->group->refers_to[1]);
    for (size_t c = 0; c < 3; c++) {
        paint->corners[c] =
            paint->corners[c] ? property_of(paint->group, paint->corners[c]->layers[1]) : NULL;
    }
}

static Paint paint_of(Copy *copy, const ThreeMfTriangle *triangle)
{
    const bool has_own = triangle->properties[0] != THREEMF_NONE;
    const uint32_t id =
        has_own && triangle->group != THREEMF_NONE ? triangle->group : copy->object->group;
    const uint32_t first = has_own                                  ? triangle->properties[0]
                           : copy->object->property == THREEMF_NONE ? 0
                                                                    : copy->object->property;
    if (id != copy->cached_id) {
        copy->cached_id = id;
        copy->cached = threemf_resource(copy->part, id);
    }
    Paint paint = {.group = copy->cached, .backing = 0xFFFFFF};
    for (size_t c = 0; c < 3; c++) {
        paint.corners[c] = property_of(
            paint.group, triangle->properties[c] != THREEMF_NONE ? triangle->properties[c] : first);
    }
    if (paint.group && paint.group->kind == THREEMF_LAYERS) {
        see_through_layers(copy->part, &paint);
    } else if (paint.group && paint.group->kind == THREEMF_MIXTURES) {
        const uint32_t index = paint.group->refers_to[1];
        paint.group = threemf_resource(copy->part, paint.group->refers_to[0]);
        paint.corners[0] = paint.corners[1] = paint.corners[2] = property_of(paint.group, index);
    }
    if (!paint.corners[0] || !paint.corners[1] || !paint.corners[2]) {
        if (id != THREEMF_NONE) {
            report_warning(copy->painter->draft->report, (Place){copy->part->path, triangle->line},
                           "the triangle's property is not in the file; shown grey");
        }
        paint.group = NULL;
    }
    return paint;
}

/* `*number` counts from 1. If that is 0, it adds a material and returns it, for the caller to fill
 * in. */
static bool ensure_material(Draft *draft, uint32_t *number, const char *name, Material **added)
{
    *added = NULL;
    if (*number == 0 && draft_add_material(draft, span_of(name))) {
        *number = (uint32_t)draft->materials.count;
        *added = &draft->materials.items[*number - 1];
    }
    return *number > 0;
}

static void dress(Material *material, uint32_t color)
{
    material->diffuse = material->ambient = color_from_hexadecimal(color >> 8);
    material->specular = glms_vec3_broadcast(0.15F);
    /* Some programs write an alpha of 0 for a solid colour. */
    material->opacity = color & UINT8_MAX ? (float)(color & UINT8_MAX) / UINT8_MAX : 1;
    material->is_stand_in = false;
}

static bool textured_material(const Copy *copy, const Paint *paint, uint32_t *number)
{
    const ThreeMfPainter *painter = copy->painter;
    const ThreeMfResource *texture = threemf_resource(copy->part, paint->group->refers_to[0]);
    const char *path =
        texture && texture->kind == THREEMF_TEXTURE && texture->name ? texture->name : NULL;
    Material *added = NULL;
    if (!ensure_material(painter->draft, &paint->group->properties.items->material,
                         path ? path_name(path) : "texture", &added)) {
        return false;
    }
    *number = paint->group->properties.items->material;
    if (added && path) {
        const ImageRecipe recipe = {.use = IMAGE_AS_DECAL,
                                    .gain = 1,
                                    .backing = paint->backing,
                                    .magnifying = texture->magnifying};
        Map map = map_of(assets_find_image(painter->assets, span_of(path), recipe,
                                           (Place){copy->part->path, texture->line},
                                           painter->draft->report));
        memcpy(map.wraps, texture->wraps, sizeof map.wraps);
        dress(added, map.image ? UINT32_MAX : 0xCCCCCCFF);
        added->maps[MAP_DIFFUSE] = map;
    } else if (added) {
        report_warning(painter->draft->report, (Place){copy->part->path, paint->group->line},
                       "its 'texid' names no texture; shown grey");
    }
    return true;
}

static bool is_by_vertex(const Paint *paint)
{
    return paint->group && paint->group->kind == THREEMF_COLORS &&
           (paint->group->properties.count > MOST_COLORS_AS_MATERIALS ||
            paint->corners[0]->color != paint->corners[1]->color ||
            paint->corners[0]->color != paint->corners[2]->color);
}

static bool choose_material(const Copy *copy, const Paint *paint, uint32_t *number)
{
    ThreeMfPainter *painter = copy->painter;
    if (paint->group && paint->group->kind == THREEMF_TEXCOORDS) {
        return textured_material(copy, paint, number);
    }
    const bool has_own = paint->group && !is_by_vertex(paint);
    uint32_t *kept = has_own        ? &paint->corners[0]->material
                     : paint->group ? &painter->by_vertex
                                    : &painter->plain;
    if (*kept == 0) {
        char spelled[16] = "default";
        Material *added = NULL;
        if (paint->group) {
            snprintf(spelled, sizeof spelled, has_own ? "#%06lX" : "colours",
                     (unsigned long)(paint->corners[0]->color >> 8));
        }
        if (!ensure_material(painter->draft, kept,
                             has_own && paint->corners[0]->name ? paint->corners[0]->name : spelled,
                             &added)) {
            return false;
        }
        if (paint->group && added) {
            dress(added, has_own ? paint->corners[0]->color : UINT32_MAX);
        }
    }
    *number = *kept;
    return true;
}

/* Colours belong to positions, so a corner that has one gets a copy. */
static bool color_position(Draft *draft, uint32_t *position, uint32_t color)
{
    const Precise3 place = draft->positions.items[*position];
    *position = (uint32_t)draft->positions.count;
    return draft_add_position(draft, place) &&
           draft_set_color(draft, *position, color_from_hexadecimal(color >> 8));
}

static bool add_corner(const Copy *copy, const Paint *paint, uint32_t vertex, size_t c)
{
    Draft *draft = copy->painter->draft;
    Corner corner = {DRAFT_ABSENT, DRAFT_ABSENT, DRAFT_ABSENT};
    if (vertex < copy->object->vertices.count) {
        corner.position = (uint32_t)(copy->first_position + vertex);
        if (is_by_vertex(paint) &&
            !color_position(draft, &corner.position, paint->corners[c]->color)) {
            return false;
        }
    }
    if (paint->group && paint->group->kind == THREEMF_TEXCOORDS) {
        corner.texcoord = (uint32_t)draft->texcoords.count;
        if (!draft_add_texcoord(draft, paint->corners[c]->texcoord.x,
                                paint->corners[c]->texcoord.y)) {
            return false;
        }
    }
    return draft_add_corner(draft, corner);
}

static bool add_triangle(Copy *copy, const ThreeMfTriangle *triangle)
{
    Draft *draft = copy->painter->draft;
    const Paint paint = paint_of(copy, triangle);
    Element element = draft_triangle(draft->corners.count);
    uint32_t material = 0;
    bool going = choose_material(copy, &paint, &material);
    element.material = material - 1;
    element.group = copy->group & GROUP_MASK;
    element.line = triangle->line;
    for (size_t i = 0; going && i < 3; i++) {
        const size_t c = copy->is_mirrored ? (3 - i) % 3 : i;
        going = add_corner(copy, &paint, triangle->vertices[c], c);
    }
    return going && draft_add_element(draft, element);
}

bool threemf_add_mesh(ThreeMfPainter *painter, const ThreeMfPart *part,
                      const ThreeMfResource *object, Affine transform, unsigned group)
{
    Copy copy = {painter,
                 part,
                 object,
                 painter->draft->positions.count,
                 affine_determinant(transform) < 0,
                 group,
                 THREEMF_NONE,
                 NULL};
    bool going = true;
    for (size_t i = 0; going && i < object->vertices.count; i++) {
        going =
            draft_add_position(painter->draft, affine_point(&transform, object->vertices.items[i]));
    }
    for (size_t i = 0; going && i < object->triangles.count; i++) {
        going = add_triangle(&copy, &object->triangles.items[i]);
    }
    return going;
}
