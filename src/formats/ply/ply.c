#include "formats/ply/ply.h"

#include "formats/common/exporters.h"
#include "formats/ply/ply_blocks.h"
#include "model/assets/images.h"

#include <stdlib.h>

enum { RECORDS_PER_PROGRESS = 1 << 14 };

typedef struct FaceColor {
    size_t element;
    vec3s color;
} FaceColor;

typedef struct Reader {
    Draft *draft;
    PlyHeader header;
    PlyRecords records;
    Bytes body;
    const PlyElement *vertices;
    bool has_corner_texcoords; /* which then stand in for the vertices' own */
    bool states_elements;
    bool has_splats;
    size_t clear_splats;
    bool colors_need_scale;
    ARRAY(FaceColor) face_colors;
} Reader;

bool ply_recognize(Bytes file)
{
    Span head = {file.data, file.data + file.size};
    return span_is(span_take_word(&head), "ply");
}

static size_t line_of(const Reader *reader)
{
    return reader->header.format == PLY_TEXT ? reader->records.lines.number : 0;
}

static vec3s color_of(Reader *reader, const PlyElement *element)
{
    const double *red = &reader->records.values[PLY_RED];
    reader->colors_need_scale = element->types[PLY_RED].size > 1;
    return ply_color(element, (Precise3){{red[0], red[1], red[2]}});
}

/* A Gaussian splat's colour is a sum of spherical harmonics, of which this is the constant one.
 * Its opacity is stored as the logarithm of the odds. */
static bool add_splat(Reader *reader)
{
    static const double FIRST_HARMONIC = 0.2820948;
    static const double LEAST_OPACITY = 0.1;
    Draft *draft = reader->draft;
    const double *v = reader->records.values;
    if (1 / (1 + exp(-v[PLY_SPLAT_OPACITY])) < LEAST_OPACITY) {
        reader->clear_splats++;
        return true;
    }
    vec3s color;
    for (int c = 0; c < 3; c++) {
        color.raw[c] = (float)fmin(fmax(0.5 + FIRST_HARMONIC * v[PLY_SPLAT_RED + c], 0), 1);
    }
    return draft_add_position(draft, (Precise3){{v[PLY_X], v[PLY_Y], v[PLY_Z]}}) &&
           draft_set_color(draft, draft->positions.count - 1, color);
}

static bool vertices_have_texcoords(const Reader *reader)
{
    return !reader->has_corner_texcoords && ply_element_has(reader->vertices, PLY_S) &&
           ply_element_has(reader->vertices, PLY_T);
}

static bool add_vertex(Reader *reader, const PlyElement *element, bool is_broken)
{
    Draft *draft = reader->draft;
    const double *v = reader->records.values;
    return draft_add_position(draft,
                              (Precise3){{is_broken ? NAN : v[PLY_X], v[PLY_Y], v[PLY_Z]}}) &&
           (!ply_element_has(element, PLY_NORMAL_X) ||
            draft_add_normal(draft,
                             (Precise3){{v[PLY_NORMAL_X], v[PLY_NORMAL_Y], v[PLY_NORMAL_Z]}})) &&
           (!vertices_have_texcoords(reader) || draft_add_texcoord(draft, v[PLY_S], v[PLY_T])) &&
           (!ply_element_has(element, PLY_RED) ||
            draft_set_color(draft, draft->positions.count - 1, color_of(reader, element)));
}

/* `texcoords` may be NULL. */
static bool add_element(Reader *reader, Primitive primitive, const double *indices, size_t count,
                        const double *texcoords)
{
    Draft *draft = reader->draft;
    const double texture = reader->records.values[PLY_TEXTURE_NUMBER];
    const Element element = {
        .primitive = primitive,
        .first_corner = (uint32_t)draft->corners.count,
        .material = texture > 0 && texture < (double)draft->materials.count ? (uint32_t)texture : 0,
        .smoothing = SMOOTH_BELOW_CREASE_ANGLE,
        .line = (uint32_t)line_of(reader)};
    for (size_t i = 0; i < count; i++) {
        const bool is_index =
            indices[i] >= 0 && indices[i] < DRAFT_ABSENT && indices[i] == floor(indices[i]);
        const uint32_t index = is_index ? (uint32_t)indices[i] : DRAFT_ABSENT;
        Corner corner = {index, vertices_have_texcoords(reader) ? index : DRAFT_ABSENT,
                         ply_element_has(reader->vertices, PLY_NORMAL_X) ? index : DRAFT_ABSENT};
        if (texcoords) {
            corner.texcoord = (uint32_t)draft->texcoords.count;
        }
        if ((texcoords && !draft_add_texcoord(draft, texcoords[2 * i], texcoords[2 * i + 1])) ||
            !draft_add_corner(draft, corner)) {
            return false;
        }
    }
    return draft_add_element(draft, element);
}

static bool add_face(Reader *reader, const PlyElement *element)
{
    const PlyRecords *records = &reader->records;
    const size_t count = records->indices.count;
    if (ply_element_has(element, PLY_RED) && !ply_element_has(reader->vertices, PLY_RED) &&
        !ARRAY_PUSH(&reader->face_colors,
                    (FaceColor){reader->draft->elements.count, color_of(reader, element)})) {
        return draft_out_of_memory(reader->draft);
    }
    return add_element(reader, count == 2 ? PRIMITIVE_LINES : PRIMITIVE_TRIANGLES,
                       records->indices.items, count,
                       records->texcoords.count == 2 * count ? records->texcoords.items : NULL);
}

/* -1 starts a new strip. Every second triangle is turned, so that all face one way. */
static bool add_strips(Reader *reader)
{
    const double *indices = reader->records.indices.items;
    size_t length = 0;
    for (size_t i = 0; i < reader->records.indices.count; i++) {
        length = indices[i] == -1 ? 0 : length + 1;
        if (length < 3) {
            continue;
        }
        const size_t turned = 1 - length % 2;
        const double corners[] = {indices[i - 2 + turned], indices[i - 1 - turned], indices[i]};
        const bool only_joins =
            corners[0] == corners[1] || corners[1] == corners[2] || corners[0] == corners[2];
        if (!only_joins && !add_element(reader, PRIMITIVE_TRIANGLES, corners, 3, NULL)) {
            return false;
        }
    }
    return true;
}

static bool use_record(Reader *reader, const PlyElement *element, bool is_broken)
{
    if (is_broken && element->kind != PLY_OTHER) {
        report_warning(reader->draft->report, (Place){reader->draft->path, line_of(reader)},
                       "record skipped: it is not the numbers that the header describes");
    }
    if (element == reader->vertices) {
        return reader->has_splats ? is_broken || add_splat(reader)
                                  : add_vertex(reader, element, is_broken);
    }
    switch (is_broken ? PLY_OTHER : element->kind) {
    case PLY_FACES:
        return add_face(reader, element);
    case PLY_STRIPS:
        return add_strips(reader);
    case PLY_EDGES:
        return !ply_element_has(element, PLY_EDGE_END) ||
               add_element(reader, PRIMITIVE_LINES, &reader->records.values[PLY_EDGE_START], 2,
                           NULL);
    default:
        return true;
    }
}

static bool read_block(Reader *reader, const PlyElement *element, size_t *count)
{
    const PlyVertexParts parts = {ply_element_has(reader->vertices, PLY_NORMAL_X),
                                  vertices_have_texcoords(reader),
                                  ply_element_has(reader->vertices, PLY_RED)};
    if (element == reader->vertices && !reader->has_splats) {
        reader->colors_need_scale |= element->types[PLY_RED].size > 1;
        return ply_blocks_read_vertices(&reader->records, element, parts, reader->draft, count);
    }
    return element->kind != PLY_FACES ||
           ply_blocks_read_triangles(&reader->records, element, parts, reader->draft, count);
}

static bool read_records(Reader *reader, const PlyElement *element)
{
    Draft *draft = reader->draft;
    size_t in_block = 0;
    if (!read_block(reader, element, &in_block)) {
        return false;
    }
    for (size_t i = in_block; i < element->count && element->property_count > 0; i++) {
        const PlyResult result = ply_records_next(&reader->records, element);
        if (result == PLY_NO_MEMORY) {
            return draft_out_of_memory(draft);
        }
        if (result == PLY_ENDED) {
            draft->is_cut_short = true;
            report_warning(draft->report, (Place){draft->path, line_of(reader)},
                           "the data ends after %zu of the %zu %s that the header claims", i,
                           element->count, element == reader->vertices ? "vertices" : "records");
            return true;
        }
        const size_t done = (size_t)(reader->records.lines.at - reader->body.data);
        if (!use_record(reader, element, result == PLY_BROKEN) ||
            (i % RECORDS_PER_PROGRESS == 0 &&
             !report_progress(draft->report, done, reader->body.size))) {
            return false;
        }
    }
    return true;
}

/* Colours belong to positions, so a coloured face gets copies of its own. */
static bool apply_face_colors(const Reader *reader)
{
    Draft *draft = reader->draft;
    const size_t in_file = draft->positions.count;
    for (size_t f = 0; f < reader->face_colors.count; f++) {
        const FaceColor face = reader->face_colors.items[f];
        const Element element = draft->elements.items[face.element];
        for (size_t i = 0; i < element.corner_count; i++) {
            uint32_t *position = &draft->corners.items[element.first_corner + i].position;
            const uint32_t copy =
                *position < in_file ? (uint32_t)draft->positions.count : DRAFT_ABSENT;
            if (copy != DRAFT_ABSENT &&
                !(draft_add_position(draft, draft->positions.items[*position]) &&
                  draft_set_color(draft, copy, face.color))) {
                return false;
            }
            *position = copy;
        }
    }
    return true;
}

static bool add_materials(const Reader *reader, Assets *assets)
{
    Draft *draft = reader->draft;
    for (size_t i = 0; i < reader->header.textures.count; i++) {
        const PlyTexture texture = reader->header.textures.items[i];
        if (!draft_add_material(draft, texture.name)) {
            return false;
        }
        const Image *image =
            assets_find_image(assets, texture.name, image_recipe_plain(IMAGE_AS_DIFFUSE),
                              (Place){draft->path, texture.line}, draft->report);
        if (image) {
            Material *material = &draft->materials.items[i];
            material->maps[MAP_DIFFUSE] = map_of(image);
            material->diffuse = material->ambient = glms_vec3_one();
            material->is_stand_in = false;
        }
    }
    return draft->materials.count > 0 || draft_add_material(draft, span_of("default"));
}

static bool survey_header(Reader *reader)
{
    const Place place = {reader->draft->path, 0};
    for (size_t i = 0; i < reader->header.elements.count; i++) {
        const PlyElement *element = &reader->header.elements.items[i];
        const bool joins = element->kind == PLY_FACES || element->kind == PLY_STRIPS;
        if (element->kind == PLY_VERTICES && !reader->vertices) {
            reader->vertices = element;
        }
        if (joins && element->count > 0 && !ply_element_has(element, PLY_INDICES)) {
            return report_error(reader->draft->report, place,
                                "its faces have no 'vertex_indices' list");
        }
        reader->has_corner_texcoords |= ply_element_has(element, PLY_TEXCOORDS);
        reader->states_elements |= element->count > 0 && (joins || element->kind == PLY_EDGES);
    }
    if (!reader->vertices || !ply_element_has(reader->vertices, PLY_X) ||
        !ply_element_has(reader->vertices, PLY_Y)) {
        report_error(reader->draft->report, place, "it has no 'vertex' element with x and y");
        return false;
    }
    reader->has_splats =
        !reader->states_elements && ply_element_has(reader->vertices, PLY_SPLAT_RED);
    for (size_t i = 0; i < reader->header.comments.count; i++) {
        exporters_note(reader->draft, MODEL_PLY, reader->header.comments.items[i]);
    }
    return true;
}

static bool read_body(Reader *reader, Bytes file)
{
    Draft *draft = reader->draft;
    const size_t start = ply_records_start(&reader->header, file);
    reader->body = (Bytes){file.data + start, file.size - start};
    if (reader->header.format == PLY_TEXT) {
        text_unify_line_ends(reader->body);
    }
    reader->records = ply_records_of(&reader->header, reader->body);
    for (size_t i = 0; i < reader->header.elements.count && !draft->is_cut_short; i++) {
        if (!read_records(reader, &reader->header.elements.items[i])) {
            return false;
        }
    }
    if (!apply_face_colors(reader)) {
        return false;
    }
    if (reader->colors_need_scale) {
        draft_rescale_colors(draft);
    }
    if (reader->has_splats) {
        report_warning(
            draft->report, (Place){draft->path, 0},
            "Gaussian splats are shown as points, leaving out those that are nearly clear (%zu)",
            reader->clear_splats);
    }
    return true;
}

bool ply_read(Bytes *file, Draft *draft, Assets *assets)
{
    /* Only a text file can have a byte-order mark or be in UTF-16. */
    if (!ply_recognize(*file) && !text_decode(file)) {
        return draft_out_of_memory(draft);
    }
    if (!ply_recognize(*file)) {
        return report_error(draft->report, (Place){draft->path, 1},
                            "not PLY: it does not start with 'ply'");
    }
    Reader reader = {.draft = draft};
    const bool read = ply_header_read(*file, draft->path, &reader.header, draft->report) &&
                      survey_header(&reader) && add_materials(&reader, assets) &&
                      read_body(&reader, *file);
    ply_records_release(&reader.records);
    ply_header_release(&reader.header);
    free(reader.face_colors.items);
    /* A cloud needs the room. */
    free(file->data);
    *file = (Bytes){0};
    return read && (reader.states_elements || draft_add_cloud(draft, 0));
}
