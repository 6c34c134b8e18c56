#include "formats/ply/ply_blocks.h"

#include "base/core/binary.h"
#include "base/system/thread.h"

typedef struct Block {
    const PlyElement *element;
    PlyVertexParts parts;
    const char *start;
    size_t stride;
    size_t offsets[PLY_IGNORED]; /* in a record, by role */
    bool big_endian;
    Draft *draft;
    DraftCounts before;
} Block;

/* False if the records can differ in length other than by a face's number of corners, which is
 * taken to be three. */
static bool lay_out(const PlyRecords *records, Block *block)
{
    const PlyHeader *header = records->header;
    for (size_t i = 0; i < block->element->property_count; i++) {
        const PlyProperty *property = &header->properties.items[block->element->first_property + i];
        const bool is_list = property->length_type.size > 0;
        if (is_list != (property->role == PLY_INDICES) ||
            (is_list && (block->element->kind != PLY_FACES || property->length_type.size > 1))) {
            return false;
        }
        if (property->role < PLY_IGNORED) {
            block->offsets[property->role] = block->stride;
        }
        block->stride += is_list ? 1 + 3 * property->type.size : property->type.size;
    }
    block->start = records->lines.at;
    block->big_endian = header->format == PLY_BIG_ENDIAN;
    return header->format != PLY_TEXT && block->stride > 0;
}

static size_t records_present(const PlyRecords *records, const Block *block)
{
    const size_t room = (size_t)(records->lines.end - block->start) / block->stride;
    return size_min(room, block->element->count);
}

static inline double value_of(const Block *block, const char *record, PlyRole role)
{
    const PlyType type = block->element->types[role];
    return type.size > 0 ? ply_binary_value(record + block->offsets[role], type, block->big_endian)
                         : 0;
}

static inline Precise3 three_from(const Block *block, const char *record, PlyRole first)
{
    return (Precise3){{value_of(block, record, first), value_of(block, record, first + 1),
                       value_of(block, record, first + 2)}};
}

static void read_vertices(void *context, Stretch stretch)
{
    const Block *block = context;
    const Draft *draft = block->draft;
    for (size_t i = stretch.first; i < stretch.end; i++) {
        const char *record = block->start + i * block->stride;
        draft->positions.items[i] = draft_checked_position(three_from(block, record, PLY_X));
        if (block->parts.normals) {
            draft->normals.items[i] = vec3_direction(three_from(block, record, PLY_NORMAL_X));
        }
        if (block->parts.texcoords) {
            draft->texcoords.items[i] = draft_checked_texcoord(value_of(block, record, PLY_S),
                                                               value_of(block, record, PLY_T));
        }
        if (block->parts.colors) {
            draft->colors.items[i] = ply_color(block->element, three_from(block, record, PLY_RED));
        }
    }
}

bool ply_blocks_read_vertices(PlyRecords *records, const PlyElement *element, PlyVertexParts parts,
                              Draft *draft, size_t *count)
{
    Block block = {.element = element, .parts = parts, .draft = draft};
    *count = lay_out(records, &block) && draft->texcoords.count == 0
                 ? records_present(records, &block)
                 : 0;
    const DraftCounts more = {.positions = *count,
                              .normals = parts.normals ? *count : 0,
                              .texcoords = parts.texcoords ? *count : 0};
    if (!draft_extend(draft, more, &block.before) ||
        (parts.colors && !draft_extend_colors(draft, 0))) {
        return false;
    }
    thread_share_list(read_vertices, &block, *count);
    records->lines.at += *count * block.stride;
    return true;
}

static void read_triangles(void *context, Stretch stretch)
{
    const Block *block = context;
    const PlyType type = block->element->types[PLY_INDICES];
    for (size_t i = stretch.first; i < stretch.end; i++) {
        const char *indices = block->start + i * block->stride + block->offsets[PLY_INDICES] + 1;
        const size_t first = block->before.corners + 3 * i;
        for (size_t c = 0; c < 3; c++) {
            const double value = ply_binary_value(indices + c * type.size, type, block->big_endian);
            const uint32_t index = value >= 0 ? (uint32_t)value : DRAFT_ABSENT;
            block->draft->corners.items[first + c] =
                (Corner){index, block->parts.texcoords ? index : DRAFT_ABSENT,
                         block->parts.normals ? index : DRAFT_ABSENT};
        }
        block->draft->elements.items[block->before.elements + i] = draft_triangle(first);
    }
}

bool ply_blocks_read_triangles(PlyRecords *records, const PlyElement *element, PlyVertexParts parts,
                               Draft *draft, size_t *count)
{
    Block block = {.element = element, .parts = parts, .draft = draft};
    const bool is_plain = ply_element_has(element, PLY_INDICES) &&
                          !element->types[PLY_INDICES].is_real &&
                          !ply_element_has(element, PLY_RED) &&
                          !ply_element_has(element, PLY_TEXTURE_NUMBER) && lay_out(records, &block);
    const size_t present = is_plain ? records_present(records, &block) : 0;
    *count = 0;
    while (*count < present &&
           block.start[*count * block.stride + block.offsets[PLY_INDICES]] == 3) {
        ++*count;
    }
    if (!draft_extend(draft, (DraftCounts){.corners = 3 * *count, .elements = *count},
                      &block.before)) {
        return false;
    }
    thread_share_list(read_triangles, &block, *count);
    records->lines.at += *count * block.stride;
    return true;
}
