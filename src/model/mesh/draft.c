#include "model/mesh/draft.h"

#include "base/core/span.h"
#include "base/system/memory.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

const char *element_name(Primitive primitive)
{
    static const char *const NAMES[PRIMITIVE_KINDS] = {"face", "line", "point"};
    return NAMES[primitive];
}

bool draft_out_of_memory(const Draft *draft)
{
    return report_out_of_memory(draft->report, (Place){draft->path, 0});
}

bool draft_cannot_read(const Draft *draft, const char *why)
{
    return report_error(draft->report, (Place){draft->path, 0}, "cannot read: %s", why);
}

static bool below_limit(const Draft *draft, size_t count, size_t limit, const char *things)
{
    return count < limit || report_error(draft->report, (Place){draft->path, 0},
                                         "more than the limit of %zu %s", limit, things);
}

bool draft_add_position(Draft *draft, Precise3 position)
{
    position = draft_checked_position(position);
    return below_limit(draft, draft->positions.count, LIMIT_VERTICES, "vertices") &&
           (ARRAY_PUSH(&draft->positions, position) || draft_out_of_memory(draft));
}

bool draft_set_color(Draft *draft, size_t position, vec3s color)
{
    while (draft->colors.count <= position) {
        if (!ARRAY_PUSH(&draft->colors, glms_vec3_broadcast(-1))) {
            return draft_out_of_memory(draft);
        }
    }
    for (int c = 0; c < 3; c++) {
        draft->colors.items[position].raw[c] = fminf(fmaxf(color.raw[c], 0), UINT16_MAX);
    }
    return true;
}

bool draft_add_normal(Draft *draft, Precise3 normal)
{
    return below_limit(draft, draft->normals.count, LIMIT_CORNERS, "normals") &&
           (ARRAY_PUSH(&draft->normals, vec3_direction(normal)) || draft_out_of_memory(draft));
}

bool draft_add_texcoord(Draft *draft, double s, double t)
{
    const vec2s texcoord = draft_checked_texcoord(s, t);
    return below_limit(draft, draft->texcoords.count, LIMIT_CORNERS, "texture coordinates") &&
           (ARRAY_PUSH(&draft->texcoords, texcoord) || draft_out_of_memory(draft));
}

bool draft_add_corner(Draft *draft, Corner corner)
{
    return below_limit(draft, draft->corners.count, LIMIT_CORNERS, "corners") &&
           (ARRAY_PUSH(&draft->corners, corner) || draft_out_of_memory(draft));
}

bool draft_add_material(Draft *draft, Span name)
{
    if (!below_limit(draft, draft->materials.count, LIMIT_MATERIALS, "materials")) {
        return false;
    }
    Material material = material_default();
    material.name = span_copy(name);
    if (!material.name || !ARRAY_PUSH(&draft->materials, material)) {
        free(material.name);
        return draft_out_of_memory(draft);
    }
    return true;
}

bool draft_find_group(Draft *draft, Span name, unsigned *group)
{
    size_t number = 0;
    if (!span_is_empty(name) && draft->group_names.count < GROUP_MASK &&
        !name_table_find(&draft->group_of_name, name, &number)) {
        char *copy = span_copy(name);
        if (!copy || !ARRAY_PUSH(&draft->group_names, copy)) {
            free(copy);
            return draft_out_of_memory(draft);
        }
        number = draft->group_names.count;
        if (!name_table_add(&draft->group_of_name, name, number)) {
            return draft_out_of_memory(draft);
        }
    }
    *group = (unsigned)number;
    return true;
}

bool draft_set_joint(Draft *draft, size_t joint)
{
    const size_t count = draft->joint_runs.count;
    return joint == (count > 0 ? draft->joint_runs.items[count - 1].joint : 0) ||
           ARRAY_PUSH(&draft->joint_runs,
                      (JointRun){(uint32_t)draft->corners.count, (uint32_t)joint}) ||
           draft_out_of_memory(draft);
}

size_t draft_joint_of(const Draft *draft, const Element *element)
{
    size_t passed = 0;
    for (size_t end = draft->joint_runs.count; passed < end;) {
        const size_t middle = passed + (end - passed) / 2;
        if (draft->joint_runs.items[middle].first_corner <= element->first_corner) {
            passed = middle + 1;
        } else {
            end = middle;
        }
    }
    return passed > 0 ? draft->joint_runs.items[passed - 1].joint : 0;
}

bool draft_can_hold(const Draft *draft, double vertices, double faces)
{
    enum { BYTES_A_VERTEX = 100, BYTES_A_FACE = 120 };
    return below_limit(draft, (size_t)fmin(vertices, LIMIT_VERTICES), LIMIT_VERTICES, "vertices") &&
           below_limit(draft, (size_t)fmin(faces, LIMIT_FACES), LIMIT_FACES, "faces") &&
           (vertices * BYTES_A_VERTEX + faces * BYTES_A_FACE < memory_size() ||
            report_error(draft->report, (Place){draft->path, 0},
                         "out of memory: with all its copies it has %.0f vertices and %.0f faces",
                         vertices, faces));
}

bool draft_add_element(Draft *draft, Element element)
{
    element.corner_count = (uint32_t)draft->corners.count - element.first_corner;
    return below_limit(draft, draft->elements.count, LIMIT_FACES, "faces") &&
           (ARRAY_PUSH(&draft->elements, element) || draft_out_of_memory(draft));
}

DraftCounts draft_counts(const Draft *draft)
{
    return (DraftCounts){draft->positions.count, draft->normals.count, draft->texcoords.count,
                         draft->corners.count, draft->elements.count};
}

#define EXTEND(list, limit, things)                                      \
    (more.list == 0 ||                                                   \
     (below_limit(draft, more.list - 1, limit, things) &&                \
      below_limit(draft, before->list + more.list - 1, limit, things) && \
      (ARRAY_RESERVE(&draft->list, before->list + more.list) || draft_out_of_memory(draft))))

bool draft_extend(Draft *draft, DraftCounts more, DraftCounts *before)
{
    *before = draft_counts(draft);
    if (!(EXTEND(positions, LIMIT_VERTICES, "vertices") &&
          EXTEND(normals, LIMIT_CORNERS, "normals") &&
          EXTEND(texcoords, LIMIT_CORNERS, "texture coordinates") &&
          EXTEND(corners, LIMIT_CORNERS, "corners") && EXTEND(elements, LIMIT_FACES, "faces"))) {
        return false;
    }
    draft->positions.count += more.positions;
    draft->normals.count += more.normals;
    draft->texcoords.count += more.texcoords;
    draft->corners.count += more.corners;
    draft->elements.count += more.elements;
    return true;
}

bool draft_extend_colors(Draft *draft, size_t first)
{
    if (!ARRAY_RESERVE(&draft->colors, draft->positions.count)) {
        return draft_out_of_memory(draft);
    }
    for (size_t i = draft->colors.count; i < first; i++) {
        draft->colors.items[i] = glms_vec3_broadcast(-1);
    }
    draft->colors.count = draft->positions.count;
    return true;
}

#define COPY(list)                                                             \
    if (more.list > 0) {                                                       \
        memcpy(draft->list.items + before.list, other->list.items + from.list, \
               more.list * sizeof *other->list.items);                         \
    }

bool draft_extend_extras(Draft *draft)
{
    if (!ARRAY_RESERVE(&draft->extras, draft->positions.count)) {
        return draft_out_of_memory(draft);
    }
    while (draft->extras.count < draft->positions.count) {
        draft->extras.items[draft->extras.count++] = (Extra){.alpha = 1};
    }
    return true;
}

bool draft_append(Draft *draft, const Draft *other, DraftCounts from, DraftCounts to)
{
    const DraftCounts more = {to.positions - from.positions, to.normals - from.normals,
                              to.texcoords - from.texcoords, to.corners - from.corners,
                              to.elements - from.elements};
    DraftCounts before;
    if (!draft_extend(draft, more, &before)) {
        return false;
    }
    COPY(positions)
    COPY(normals)
    COPY(texcoords)
    COPY(corners)
    COPY(elements)
    bool appended = true;
    for (size_t i = before.elements; i < draft->elements.count; i++) {
        draft->elements.items[i].first_corner += (uint32_t)(before.corners - from.corners);
    }
    for (size_t i = from.positions; appended && i < to.positions && i < other->colors.count; i++) {
        const vec3s color = other->colors.items[i];
        appended =
            color.x < 0 || draft_set_color(draft, before.positions + i - from.positions, color);
    }
    return appended;
}

bool draft_add_polygon(Draft *draft, const Corner *corners, size_t count)
{
    const Element polygon = {.primitive = PRIMITIVE_TRIANGLES,
                             .first_corner = (uint32_t)draft->corners.count,
                             .smoothing = SMOOTH_BELOW_CREASE_ANGLE};
    for (size_t i = 0; i < count; i++) {
        if (!draft_add_corner(draft, corners[i])) {
            return false;
        }
    }
    return draft_add_element(draft, polygon);
}

bool draft_add_cloud(Draft *draft, uint32_t material)
{
    const Element cloud = {.primitive = PRIMITIVE_POINTS,
                           .first_corner = (uint32_t)draft->corners.count,
                           .material = material};
    const bool has_normals = draft->normals.count == draft->positions.count;
    if (!ARRAY_RESERVE(&draft->corners, draft->corners.count + draft->positions.count)) {
        return draft_out_of_memory(draft);
    }
    for (uint32_t i = 0; i < draft->positions.count; i++) {
        if (draft_position_is_usable(draft, i)) {
            draft->corners.items[draft->corners.count++] =
                (Corner){i, DRAFT_ABSENT, has_normals ? i : DRAFT_ABSENT};
        }
    }
    return draft->corners.count == cloud.first_corner || draft_add_element(draft, cloud);
}

/* Of the colours that are not black, by their brightest channel. */
typedef struct ColorCensus {
    size_t total, whole, above_one, above_few, above_byte, above_10_bits, above_12_bits;
} ColorCensus;

static ColorCensus count_colors(const Draft *draft)
{
    enum { MOST_COUNTED = 1 << 16, FEW = 4 };
    ColorCensus census = {0};
    for (size_t i = 0; i < draft->colors.count; i += draft->colors.count / MOST_COUNTED | 1) {
        const vec3s color = draft->colors.items[i];
        const float brightest = glms_vec3_max(color);
        census.total += brightest > 0;
        census.whole += brightest > 0 && color.x == floorf(color.x) && color.y == floorf(color.y) &&
                        color.z == floorf(color.z);
        census.above_one += brightest > 1;
        census.above_few += brightest > FEW;
        census.above_byte += brightest > UINT8_MAX + 1;
        census.above_10_bits += brightest > 1 << 10;
        census.above_12_bits += brightest > 1 << 12;
    }
    return census;
}

/* Exposure pushes real numbers past 1, so with those it takes a majority that is well past. */
static float full_scale_of(ColorCensus census)
{
    const bool are_whole = census.whole == census.total;
    const size_t enough =
        are_whole && census.total > 1 ? census.total / 10 + 2 : census.total / 2 + 1;
    if (census.above_byte >= enough) {
        /* As 16 bits, a scanner's 10 or 12 would be black. */
        return census.above_12_bits >= enough   ? (float)UINT16_MAX
               : census.above_10_bits >= enough ? 4095.0F
                                                : 1023.0F;
    }
    return (are_whole ? census.above_one : census.above_few) >= enough ? UINT8_MAX : 1;
}

void draft_rescale_colors(Draft *draft)
{
    const float full = full_scale_of(count_colors(draft));
    for (size_t i = 0; full > 1 && i < draft->colors.count; i++) {
        draft->colors.items[i] = glms_vec3_divs(draft->colors.items[i], full);
    }
}

Precise3 draft_polygon_normal(const Draft *draft, const Element *polygon)
{
    const Corner *corners = draft->corners.items + polygon->first_corner;
    const Precise3 *positions = draft->positions.items;
    const Precise3 apex = positions[corners[0].position];
    Precise3 sum = {{0}};
    for (size_t i = 2; i < polygon->corner_count; i++) {
        sum = precise_add(sum,
                          precise_cross(precise_subtract(positions[corners[i - 1].position], apex),
                                        precise_subtract(positions[corners[i].position], apex)));
    }
    return sum;
}

Draft *draft_aids(Draft *draft)
{
    if (!draft->aids) {
        draft->aids = malloc(sizeof *draft->aids);
        if (!draft->aids) {
            draft_out_of_memory(draft);
            return NULL;
        }
        *draft->aids =
            (Draft){.path = draft->path, .report = draft->report, .has_named_parts = true};
    }
    return draft->aids;
}

static void release_alone(Draft *draft)
{
    plates_release(&draft->plates);
    for (size_t i = 0; i < draft->materials.count; i++) {
        free(draft->materials.items[i].name);
    }
    for (size_t i = 0; i < draft->group_names.count; i++) {
        free(draft->group_names.items[i]);
    }
    free(draft->group_names.items);
    free(draft->joint_runs.items);
    linkage_release(&draft->linkage);
    name_table_release(&draft->group_of_name);
    free(draft->materials.items);
    free(draft->positions.items);
    free(draft->colors.items);
    free(draft->extras.items);
    free(draft->normals.items);
    free(draft->texcoords.items);
    free(draft->corners.items);
    free(draft->elements.items);
}

void draft_release(Draft *draft)
{
    if (draft->aids) {
        release_alone(draft->aids);
        free(draft->aids);
    }
    release_alone(draft);
    *draft = (Draft){.path = draft->path, .report = draft->report};
}
