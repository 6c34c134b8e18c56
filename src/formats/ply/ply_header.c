#include "formats/ply/ply_header.h"

#include "base/core/limits.h"
#include "base/core/number.h"

#include <stdlib.h>
#include <string.h>

static const char *const FORMATS[] = {"ascii", "binary_little_endian", "binary_big_endian", NULL};
static const char *const KINDS[] = {"vertex", "face", "tristrips", "edge", NULL};

static const struct {
    const char *names[3];
    PlyType type;
} TYPES[] = {
    {{"char", "int8"}, {1, true, false}},    {{"uchar", "uint8"}, {1, false, false}},
    {{"short", "int16"}, {2, true, false}},  {{"ushort", "uint16"}, {2, false, false}},
    {{"int", "int32"}, {4, true, false}},    {{"uint", "uint32"}, {4, false, false}},
    {{"long", "int64"}, {8, true, false}},   {{"ulong", "uint64"}, {8, false, false}},
    {{"float", "float32"}, {4, true, true}}, {{"double", "float64"}, {8, true, true}},
};

static const char *const ROLE_NAMES[PLY_IGNORED][5] = {
    {"x"},
    {"y"},
    {"z"},
    {"nx", "normal_x"},
    {"ny", "normal_y"},
    {"nz", "normal_z"},
    {"red", "r", "diffuse_red"},
    {"green", "g", "diffuse_green"},
    {"blue", "b", "diffuse_blue"},
    {"s", "u", "texture_u", "texture_s"},
    {"t", "v", "texture_v", "texture_t"},
    {"vertex1"},
    {"vertex2"},
    {"texnumber"},
    {"f_dc_0"},
    {"f_dc_1"},
    {"f_dc_2"},
    {"opacity"},
    {"vertex_indices", "vertex_index"},
    {"texcoord"},
};

static bool take_type(Span *rest, PlyType *type, Place place, Report *report)
{
    const Span word = span_take_word(rest);
    for (size_t i = 0; i < COUNT_OF(TYPES); i++) {
        if (words_find(TYPES[i].names, word) >= 0) {
            *type = TYPES[i].type;
            return true;
        }
    }
    return report_error(report, place, "unknown property type '%.*s'", SPAN_SHOWN(word));
}

static bool read_property(PlyHeader *header, Span rest, Place place, Report *report)
{
    if (header->elements.count == 0) {
        return report_error(report, place, "a property before any element");
    }
    PlyProperty property = {0};
    Span after_word = rest;
    const bool is_list = span_is(span_take_word(&after_word), "list");
    rest = is_list ? after_word : rest;
    if ((is_list && !take_type(&rest, &property.length_type, place, report)) ||
        !take_type(&rest, &property.type, place, report)) {
        return false;
    }
    const Span name = span_take_word(&rest);
    while (property.role < PLY_IGNORED && (words_find(ROLE_NAMES[property.role], name) < 0 ||
                                           is_list != (property.role >= PLY_INDICES))) {
        property.role++;
    }
    PlyElement *element = &header->elements.items[header->elements.count - 1];
    if (property.role != PLY_IGNORED) {
        element->types[property.role] = property.type;
    }
    element->property_count++;
    return ARRAY_PUSH(&header->properties, property) || report_out_of_memory(report, place);
}

static bool read_element(PlyHeader *header, Span rest, Place place, Report *report)
{
    const Span name = span_take_word(&rest);
    const Span written = span_take_word(&rest);
    const int kind = words_find(KINDS, name);
    const int limit = kind == PLY_VERTICES ? LIMIT_VERTICES : LIMIT_FACES;
    int64_t count = 0;
    if (!number_parse_integer(written, &count) || count < 0) {
        return report_error(report, place, "'%.*s' is not a count", SPAN_SHOWN(written));
    }
    if (count > limit) {
        return report_error(report, place, "%.*s '%.*s' records are past the limit of %d",
                            SPAN_SHOWN(written), SPAN_SHOWN(name), limit);
    }
    const PlyElement element = {.kind = kind < 0 ? PLY_OTHER : (PlyKind)kind,
                                .count = (size_t)count,
                                .first_property = header->properties.count};
    return ARRAY_PUSH(&header->elements, element) || report_out_of_memory(report, place);
}

static bool read_statement(PlyHeader *header, Span keyword, Span rest, Place place, Report *report)
{
    if (span_is(keyword, "element")) {
        return read_element(header, rest, place, report);
    }
    if (span_is(keyword, "property")) {
        return read_property(header, rest, place, report);
    }
    const Span whole = {keyword.start, rest.end};
    const Span word = span_take_word(&rest);
    if (span_is(keyword, "format")) {
        const int format = words_find(FORMATS, word);
        header->format = format < 0 ? PLY_TEXT : (PlyFormat)format;
        return format >= 0 ||
               report_error(report, place, "unknown format '%.*s'", SPAN_SHOWN(word));
    }
    if (span_is(keyword, "comment") && span_is(word, "TextureFile")) {
        return ARRAY_PUSH(&header->textures, (PlyTexture){span_trim(rest), place.line}) ||
               report_out_of_memory(report, place);
    }
    /* Some exporters write their credits with no "comment" in front. */
    return ARRAY_PUSH(&header->comments, whole) || report_out_of_memory(report, place);
}

bool ply_header_read(Bytes file, const char *path, PlyHeader *header, Report *report)
{
    const bool ends_in_returns = file.data[strcspn(file.data, "\r\n")] == '\r' &&
                                 file.data[strcspn(file.data, "\r\n") + 1] != '\n';
    while (header->size < file.size) {
        const char *const start = file.data + header->size;
        Span line = {start, start + strcspn(start, "\r\n")};
        const bool is_pair = line.end[0] == '\r' && line.end[1] == '\n';
        header->size += span_length(line) + 1 + is_pair;
        const Place place = {path, ++header->line_count};
        const Span keyword = span_take_word(&line);
        if (span_is(keyword, "end_header")) {
            const size_t size = header->size < file.size ? header->size : file.size;
            header->size = size - (is_pair && ends_in_returns);
            header->other_size = size - (is_pair && !ends_in_returns);
            return true;
        }
        if (!read_statement(header, keyword, line, place, report)) {
            return false;
        }
    }
    return report_error(report, (Place){path, header->line_count},
                        "the header has no 'end_header'");
}

void ply_header_release(PlyHeader *header)
{
    free(header->elements.items);
    free(header->properties.items);
    free(header->textures.items);
    free(header->comments.items);
    *header = (PlyHeader){0};
}
