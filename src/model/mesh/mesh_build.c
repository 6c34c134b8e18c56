#include "model/mesh/mesh_build.h"

#include "base/system/thread.h"
#include "model/mesh/back_to_back.h"
#include "model/mesh/bulk.h"
#include "model/mesh/draft_repair.h"
#include "model/mesh/groups.h"
#include "model/mesh/normals.h"
#include "model/mesh/point_cloud.h"
#include "model/mesh/triangulate.h"

#include <math.h>
#include <stdlib.h>

/* A position with more variants than this, such as a cone's tip, may repeat some of them. */
enum { MOST_VARIANTS_SEARCHED = 16 };

/* A file indexes positions, normals and texture coordinates apart; GL wants one index. So each
 * position has a chain of the vertices made from it. */
typedef struct Variant {
    uint32_t texcoord, normal;
    uint32_t vertex;
    uint32_t older; /* index + 1, or 0 at the end of the chain */
} Variant;

typedef struct Builder {
    Draft *draft;
    Mesh *mesh;
    uint32_t *newest_variant; /* by position: index + 1, or 0 */
    ARRAY(Variant) variants;
    ARRAY(uint32_t) outline;
    size_t first_copied;
} Builder;

/* For the bulk, so that it keeps its digits whatever the strays do. */
static void choose_origin_and_unit(Mesh *mesh, Precise3 low, Precise3 high)
{
    const double extent = precise_largest(precise_subtract(high, low));
    for (int axis = 0; axis < 3; axis++) {
        const double middle = (low.raw[axis] + high.raw[axis]) / 2;
        mesh->origin.raw[axis] = fabs(middle) > 4 * extent ? middle : 0;
    }
    /* A power of two, because dividing by one is exact. */
    const bool extreme = extent > 1e6 || (extent < 1e-3 && extent > 1e-30);
    mesh->unit = extreme ? exp2(floor(log2(extent))) : 1;
}

static bool has_color(const Draft *draft, uint32_t position)
{
    return position < draft->colors.count && draft->colors.items[position].x >= 0;
}

static inline Vertex vertex_of(const Builder *builder, Corner corner)
{
    const Draft *draft = builder->draft;
    Vertex vertex = {.position =
                         mesh_position(builder->mesh, draft->positions.items[corner.position]),
                     .normal = {{0, 1, 0}},
                     .color = {204, 204, 204, 255}};
    if (corner.normal != DRAFT_ABSENT) {
        vertex.normal = draft->normals.items[corner.normal];
    }
    if (corner.texcoord != DRAFT_ABSENT) {
        vertex.texcoord = draft->texcoords.items[corner.texcoord];
    }
    for (int c = 0; c < 3 && has_color(draft, corner.position); c++) {
        vertex.color[c] =
            (uint8_t)(glm_min(draft->colors.items[corner.position].raw[c], 1) * 255 + 0.5F);
    }
    if (corner.position < draft->extras.count) {
        vertex.color[3] = (uint8_t)(draft->extras.items[corner.position].alpha * 255 + 0.5F);
    }
    return vertex;
}

static bool find_or_add_vertex(Builder *builder, Corner corner, uint32_t *vertex)
{
    uint32_t *newest = &builder->newest_variant[corner.position];
    uint32_t link = *newest;
    for (int searched = 0; link > 0 && searched < MOST_VARIANTS_SEARCHED; searched++) {
        const Variant *variant = &builder->variants.items[link - 1];
        if (variant->texcoord == corner.texcoord && variant->normal == corner.normal) {
            *vertex = variant->vertex;
            return true;
        }
        link = variant->older;
    }
    *vertex = (uint32_t)builder->mesh->vertices.count;
    if (!ARRAY_PUSH(&builder->mesh->vertices, vertex_of(builder, corner)) ||
        !ARRAY_PUSH(&builder->variants,
                    (Variant){corner.texcoord, corner.normal, *vertex, *newest})) {
        return false;
    }
    *newest = (uint32_t)builder->variants.count;
    return true;
}

static bool add_polygon(Builder *builder, const Element *polygon)
{
    const Draft *draft = builder->draft;
    const vec3s normal = polygon->corner_count > 3
                             ? vec3_direction(draft_polygon_normal(draft, polygon))
                             : glms_vec3_zero();
    const Triangulation result =
        triangulate(builder->mesh, builder->outline.items, polygon->corner_count, normal);
    if (result == TRIANGULATION_TANGLED) {
        report_warning(draft->report, (Place){draft->path, polygon->line},
                       "face skipped: its %u edges cross each other all over",
                       polygon->corner_count);
    }
    builder->mesh->face_count += result == TRIANGULATION_DONE;
    return result != TRIANGULATION_NO_MEMORY;
}

static bool add_element(Builder *builder, const Element *element, MeshPart *part)
{
    if (!ARRAY_RESERVE(&builder->outline, element->corner_count)) {
        return false;
    }
    uint32_t *outline = builder->outline.items;
    for (size_t i = 0; i < element->corner_count; i++) {
        const Corner corner = builder->draft->corners.items[element->first_corner + i];
        if (!find_or_add_vertex(builder, corner, &outline[i])) {
            return false;
        }
        part->has_colors |= has_color(builder->draft, corner.position);
        part->has_normals &= corner.normal != DRAFT_ABSENT;
    }
    if (element->primitive == PRIMITIVE_TRIANGLES) {
        return add_polygon(builder, element);
    }
    for (size_t i = 0; i < element->corner_count; i++) {
        /* In a chain, each inner vertex ends one segment and starts the next. */
        const bool shared =
            element->primitive == PRIMITIVE_LINES && i > 0 && i + 1 < element->corner_count;
        if (!ARRAY_PUSH(&builder->mesh->indices, outline[i]) ||
            (shared && !ARRAY_PUSH(&builder->mesh->indices, outline[i]))) {
            return false;
        }
    }
    return true;
}

/* Moves the draft's material to the mesh with its first part; its other parts follow directly. */
static bool finish_part(Builder *builder, MeshPart part, uint32_t draft_material)
{
    Mesh *mesh = builder->mesh;
    Material *material = &builder->draft->materials.items[draft_material];
    if (part.index_count == 0) {
        return true;
    }
    if (material->name) {
        if (!ARRAY_PUSH(&mesh->materials, *material)) {
            return false;
        }
        material->name = NULL;
    }
    part.material = mesh->materials.count - 1;
    part.spacing = part.primitive == PRIMITIVE_POINTS ? cloud_spacing(mesh, &part) : 0;
    /* Scanners write a texture and the same colours on the vertices; both at once is too dark. */
    part.has_colors &= material->maps[MAP_DIFFUSE].image == NULL || material->colors_tint_map;
    mesh->bounds = box_union(mesh->bounds, part.bounds);
    return ARRAY_PUSH(&mesh->parts, part);
}

static size_t part_key(const Element *element)
{
    return ((size_t)element->material * PRIMITIVE_KINDS + element->primitive) * 2 +
           element->is_one_sided;
}

/* The elements' indices by material and kind, and otherwise in the file's order. */
static uint32_t *order_by_part(const Draft *draft)
{
    const size_t key_count = draft->materials.count * PRIMITIVE_KINDS * 2;
    uint32_t *starts = array_allocate(key_count + 1, sizeof *starts);
    uint32_t *order = starts ? array_allocate(draft->elements.count, sizeof *order) : NULL;
    if (order) {
        for (size_t i = 0; i < draft->elements.count; i++) {
            starts[part_key(&draft->elements.items[i]) + 1]++;
        }
        for (size_t key = 1; key < key_count; key++) {
            starts[key] += starts[key - 1];
        }
        for (uint32_t i = 0; i < draft->elements.count; i++) {
            order[starts[part_key(&draft->elements.items[i])]++] = i;
        }
    }
    free(starts);
    return order;
}

static bool add_parts(Builder *builder, const uint32_t *order)
{
    const Element *elements = builder->draft->elements.items;
    const size_t count = builder->draft->elements.count;
    for (size_t i = 0; i < count;) {
        const Element *first = &elements[order[i]];
        MeshPart part = {.primitive = first->primitive,
                         .joint = draft_joint_of(builder->draft, first),
                         .first_index = builder->mesh->indices.count,
                         .is_one_sided = first->is_one_sided,
                         .has_normals = true};
        for (; i < count && part_key(&elements[order[i]]) == part_key(first) &&
               draft_joint_of(builder->draft, &elements[order[i]]) == part.joint;
             i++) {
            const size_t first_index = builder->mesh->indices.count;
            if (!add_element(builder, &elements[order[i]], &part) ||
                !groups_add_run(builder->mesh, elements[order[i]].group, first_index)) {
                return false;
            }
        }
        part.index_count = builder->mesh->indices.count - part.first_index;
        part.bounds = mesh_bounds_of(builder->mesh, builder->mesh->indices.items + part.first_index,
                                     part.index_count);
        if (!finish_part(builder, part, first->material)) {
            return false;
        }
    }
    return true;
}

/* Once the vertices are there. If they have no variants, each has its position's number. */
static bool add_second_texcoords(const Builder *builder)
{
    const Draft *draft = builder->draft;
    Mesh *mesh = builder->mesh;
    bool are_used = false;
    for (size_t i = 0; i < mesh->materials.count; i++) {
        are_used |= mesh->materials.items[i].maps[MAP_AMBIENT].is_on_second_set;
    }
    if (!are_used) {
        return true;
    }
    mesh->second_texcoords = array_allocate(mesh->vertices.count, sizeof(vec2s));
    if (!mesh->second_texcoords) {
        return false;
    }
    for (size_t p = 0; p < draft->extras.count; p++) {
        const vec2s texcoord = draft->extras.items[p].second_texcoord;
        if (builder->variants.count == 0) {
            mesh->second_texcoords[p] = texcoord;
            continue;
        }
        for (uint32_t link = builder->newest_variant[p]; link > 0;
             link = builder->variants.items[link - 1].older) {
            mesh->second_texcoords[builder->variants.items[link - 1].vertex] = texcoord;
        }
    }
    return true;
}

static bool build_by_corner(Builder *builder)
{
    const Draft *draft = builder->draft;
    uint32_t *order = order_by_part(draft);
    builder->newest_variant = array_allocate(draft->positions.count, sizeof(uint32_t));
    const bool built = order && builder->newest_variant &&
                       ARRAY_RESERVE(&builder->mesh->indices, draft->corners.count) &&
                       add_parts(builder, order) && add_second_texcoords(builder);

    free(order);
    free(builder->newest_variant);
    free(builder->variants.items);
    free(builder->outline.items);
    return built;
}

static void copy_vertices(void *context, Stretch stretch)
{
    const Builder *builder = context;
    const bool has_texcoords = builder->draft->texcoords.count > 0;
    const bool has_normals = builder->draft->normals.count > 0;
    for (size_t at = stretch.first; at < stretch.end; at++) {
        const uint32_t i = (uint32_t)(builder->first_copied + at);
        builder->mesh->vertices.items[i] = vertex_of(
            builder, (Corner){i, has_texcoords ? i : DRAFT_ABSENT, has_normals ? i : DRAFT_ABSENT});
    }
}

/* From the last to the first, giving back the draft's memory on the way: a large cloud then never
 * takes the room of both. */
static void move_vertices(Builder *builder)
{
    enum { AT_ONCE = 1 << 20 };
    Draft *draft = builder->draft;
    builder->mesh->vertices.count = draft->positions.count;
    for (size_t end = draft->positions.count; end > 0; end = builder->first_copied) {
        builder->first_copied = end > AT_ONCE ? end - AT_ONCE : 0;
        thread_share_list(copy_vertices, builder, end - builder->first_copied);
        ARRAY_SHRINK(&draft->positions, builder->first_copied);
        ARRAY_SHRINK(&draft->colors, builder->first_copied);
    }
}

static void copy_indices(void *context, Stretch stretch)
{
    const Builder *builder = context;
    const Draft *draft = builder->draft;
    uint32_t *index = builder->mesh->indices.items + 3 * stretch.first;
    for (size_t e = stretch.first; e < stretch.end; e++) {
        const Element *element = &draft->elements.items[e];
        for (size_t i = 0; i < element->corner_count; i++) {
            *index++ = draft->corners.items[element->first_corner + i].position;
        }
    }
}

static bool add_runs(const Builder *builder, size_t corners)
{
    const Draft *draft = builder->draft;
    Mesh *mesh = builder->mesh;
    bool going = true;
    for (size_t first = 0, end = 0; going && first < draft->elements.count; first = end) {
        const uint32_t group = draft->elements.items[first].group;
        end = draft->group_names.count > 0 ? first : draft->elements.count;
        while (end < draft->elements.count && draft->elements.items[end].group == group) {
            end++;
        }
        going =
            ARRAY_PUSH(&mesh->runs, (GroupRun){group, 0, corners * first, corners * (end - first)});
    }
    return going;
}

/* A draft that is indexed once needs no search for its vertices, and can be copied on all cores. */
static bool build_by_copying(Builder *builder, const Survey *survey)
{
    Draft *draft = builder->draft;
    Mesh *mesh = builder->mesh;
    const Element first = draft->elements.items[0];
    MeshPart part = {
        .primitive = first.primitive,
        .index_count = first.corner_count * draft->elements.count,
        .bounds = {mesh_position(mesh, survey->low), mesh_position(mesh, survey->high)},
        .has_normals = draft->normals.count > 0};
    if (!ARRAY_RESERVE(&mesh->indices, part.index_count) ||
        !add_runs(builder, first.corner_count)) {
        return false;
    }
    mesh->indices.count = part.index_count;
    mesh->face_count = first.primitive == PRIMITIVE_TRIANGLES ? draft->elements.count : 0;
    thread_share_list(copy_indices, builder, draft->elements.count);
    ARRAY_SHRINK(&draft->corners, 0);
    ARRAY_SHRINK(&draft->elements, 0);

    for (uint32_t i = 0; i < draft->colors.count && !part.has_colors; i++) {
        part.has_colors = has_color(draft, i);
    }
    if (!ARRAY_RESERVE(&mesh->vertices, draft->positions.count)) {
        return false;
    }
    move_vertices(builder);
    return finish_part(builder, part, 0) && add_second_texcoords(builder);
}

/* Exporters disagree on whether Tr means transparency or opacity. When nothing at all would show,
 * the author cannot have meant that. */
static void reveal_if_invisible(Mesh *mesh, const Draft *draft)
{
    for (size_t i = 0; i < mesh->materials.count; i++) {
        if (!material_is_invisible(&mesh->materials.items[i])) {
            return;
        }
    }
    report_warning(draft->report, (Place){draft->path, 0},
                   "every material is invisible (d 0, Tr 1 or a black map_d); shown opaque");
    for (size_t i = 0; i < mesh->materials.count; i++) {
        Material *material = &mesh->materials.items[i];
        const Image *mask = material->maps[MAP_OPACITY].image;
        material->opacity = 1;
        if (mask && mask->coverage == COVERAGE_NONE) {
            material->maps[MAP_OPACITY].image = NULL;
        }
    }
}

static bool has_several_plates(const Draft *draft)
{
    return plates_next(&draft->plates, plates_next(&draft->plates, 0)) > 0;
}

static void take_plates(Mesh *mesh, Draft *draft)
{
    if (has_several_plates(draft)) {
        mesh->plates = draft->plates;
        draft->plates = (Plates){0};
        mesh_choose_plate(mesh, plates_next(&mesh->plates, 0));
    }
}

/* What is known of the mesh before it is built. */
static void measure(Mesh *mesh, const Draft *draft, const Survey *survey)
{
    const Extent whole = {survey->low, survey->high};
    Extent bulk;
    mesh->has_strays = !has_several_plates(draft) && bulk_find(draft, whole, &bulk);
    bulk = mesh->has_strays ? bulk : whole;
    choose_origin_and_unit(mesh, bulk.low, bulk.high);
    mesh->bulk = (Box){mesh_position(mesh, bulk.low), mesh_position(mesh, bulk.high)};
    mesh->bounds = box_empty();
    mesh->size = precise_subtract(whole.high, whole.low);
    mesh->unused_positions = survey->unused_positions;
    mesh->up = draft->up;
}

Mesh *mesh_from_draft(Draft *draft)
{
    Survey survey;
    if (!draft_repair(draft, &survey) || !back_to_back_mark(draft) ||
        (survey.lacks_normals && !normals_fill(draft, &survey))) {
        return NULL;
    }
    Mesh *mesh = calloc(1, sizeof *mesh);
    Builder builder = {.draft = draft, .mesh = mesh};
    bool built = mesh != NULL;
    if (built) {
        measure(mesh, draft, &survey);
        built = (survey.is_uniform && survey.is_indexed_once ? build_by_copying(&builder, &survey)
                                                             : build_by_corner(&builder)) &&
                groups_finish(mesh, draft);
    }
    if (!built) {
        draft_out_of_memory(draft);
    } else if (mesh->parts.count == 0) {
        report_error(draft->report, (Place){draft->path, 0},
                     "nothing to show: no usable faces, lines or points");
    } else {
        mesh->bulk = mesh->has_strays ? mesh->bulk : mesh->bounds;
        mesh->linkage = draft->linkage;
        draft->linkage = (Linkage){0};
        take_plates(mesh, draft);
        reveal_if_invisible(mesh, draft);
        return mesh;
    }
    mesh_release(mesh);
    return NULL;
}
