#include "formats/obj/obj.h"

#include "base/core/number.h"
#include "formats/common/exporters.h"
#include "formats/obj/mtl.h"
#include "formats/obj/obj_groups.h"
#include "formats/obj/obj_libraries.h"
#include "formats/obj/obj_workers.h"

#include <math.h>
#include <stdlib.h>

/* Past every list, yet not DRAFT_ABSENT: draft_repair reports it. */
#define INDEX_OUT_OF_RANGE (UINT32_MAX - 1)

/* With what is parsed from it, a chunk fits in a core's own cache. */
enum { CHUNK_BYTES = 1 << 18 };

/* Statements that change nothing in the picture. */
static const char *const SILENT_KEYWORDS[] = {"mg",        "lod",    "bevel",  "c_interp",
                                              "d_interp",  "usemap", "maplib", "shadow_obj",
                                              "trace_obj", NULL};

typedef struct Reader {
    Draft *draft;
    MaterialNames names;
    ObjGroups groups;
    Libraries libraries;
    size_t geometry_at_newmtl;      /* how much there was at the last; SIZE_MAX before the first */
    ARRAY(uint32_t) painted_colors; /* ZBrush's, one for each vertex in turn */
    ARRAY(char *) kept_texts;
    size_t line, lines_before_chunk;
    bool ends_in_mid_line, ends_in_mid_face;

    /* A material joins the draft with its first element, so unused ones are never looked for. */
    char *material_name; /* or NULL */
    size_t material_line;
    uint32_t material;
    uint32_t smoothing;

    bool states_elements;
    Span first_undrawn;
    size_t first_undrawn_line, undrawn_count;
} Reader;

static Place here(const Reader *reader)
{
    return (Place){reader->draft->path, reader->line};
}

/* Points a span at a copy that outlasts its chunk. */
static bool keep(Reader *reader, Span *text)
{
    char *copy = span_copy(*text);
    if (!copy || !ARRAY_PUSH(&reader->kept_texts, copy)) {
        free(copy);
        return draft_out_of_memory(reader->draft);
    }
    *text = (Span){copy, copy + span_length(*text)};
    return true;
}

/* x y z, then a weight (ignored), or r g b and perhaps an alpha (ignored). A broken vertex still
 * takes its number, or every later face would join the wrong ones. */
static bool read_position(Reader *reader, Span arguments)
{
    Draft *draft = reader->draft;
    Span rest = span_before(arguments, '#');
    double v[6] = {NAN, NAN, NAN};
    const size_t count = number_take_list(&rest, v, COUNT_OF(v));
    if (!draft_add_position(draft, (Precise3){{v[0], v[1], v[2]}})) {
        return false;
    }
    if (!draft_position_is_usable(draft, draft->positions.count - 1)) {
        const Span shown = span_trim(arguments);
        report_warning(draft->report, here(reader), "the vertex '%.*s' is not three finite numbers",
                       SPAN_SHOWN(shown));
    }
    return count < 6 || draft_set_color(draft, draft->positions.count - 1,
                                        vec3_narrow((Precise3){{v[3], v[4], v[5]}}));
}

static bool read_normal(Reader *reader, Span arguments)
{
    Span rest = span_before(arguments, '#');
    Precise3 normal = {{NAN, NAN, NAN}};
    number_take_list(&rest, normal.raw, 3);
    return draft_add_normal(reader->draft, normal);
}

static bool read_texcoord(Reader *reader, Span arguments)
{
    Span rest = span_before(arguments, '#');
    double v[2] = {0, 0};
    const size_t count = number_take_list(&rest, v, COUNT_OF(v));
    if (count == 0 || (count == 1 && !span_is_empty(span_trim(rest)))) {
        const Span shown = span_trim(arguments);
        report_warning(reader->draft->report, here(reader),
                       "the texture coordinate '%.*s' is not two numbers", SPAN_SHOWN(shown));
    }
    return draft_add_texcoord(reader->draft, v[0], v[1]);
}

static uint32_t index_of(int64_t place)
{
    return place >= 0 && place < INDEX_OUT_OF_RANGE ? (uint32_t)place : INDEX_OUT_OF_RANGE;
}

/* Takes one index and its slash. Indices count from 1, or back from the latest if negative. */
static bool take_index(Span *word, size_t defined, uint32_t *index)
{
    const Span digits = span_before(*word, '/');
    word->start = digits.end + (digits.end < word->end);
    int64_t written = 0;
    if (!span_is_empty(digits) && !number_parse_integer(digits, &written)) {
        /* Scripts that keep indices in floats write 1.0 or 1e+06. */
        double real = 0;
        if (!number_parse(digits, &real) || real != floor(real) || fabs(real) > UINT32_MAX) {
            return false;
        }
        written = (int64_t)real;
    }
    const int64_t resolved = written < 0 ? (int64_t)defined + written : written - 1;
    *index = written == 0 ? DRAFT_ABSENT : index_of(resolved);
    return true;
}

static bool parse_corner(const Draft *draft, Span word, Corner *corner)
{
    return take_index(&word, draft->positions.count, &corner->position) &&
           take_index(&word, draft->texcoords.count, &corner->texcoord) &&
           take_index(&word, draft->normals.count, &corner->normal) && span_is_empty(word);
}

static bool choose_material(Reader *reader)
{
    return reader->material != DRAFT_ABSENT ||
           material_names_use(&reader->names,
                              span_of(reader->material_name ? reader->material_name : ""),
                              reader->material_line, &reader->material);
}

/* Exporters write a loose edge as a face of two corners. */
static void make_loose_edge_a_line(Element *element)
{
    if (element->primitive == PRIMITIVE_TRIANGLES && element->corner_count == 2) {
        element->primitive = PRIMITIVE_LINES;
    }
}

static bool read_element(Reader *reader, Primitive primitive, Span arguments)
{
    Draft *draft = reader->draft;
    const size_t first_corner = draft->corners.count;
    reader->states_elements = true;
    Span rest = span_before(arguments, '#');
    for (Span word; !span_is_empty(word = span_take_word(&rest));) {
        Corner corner;
        if (!parse_corner(draft, word, &corner)) {
            report_warning(draft->report, here(reader),
                           "%s skipped: '%.*s' is not v, v/vt, v//vn or v/vt/vn",
                           element_name(primitive), SPAN_SHOWN(word));
            draft->corners.count = first_corner;
            return true;
        }
        if (!draft_add_corner(draft, corner)) {
            return false;
        }
    }
    Element element = {.primitive = primitive,
                       .first_corner = (uint32_t)first_corner,
                       .corner_count = (uint32_t)(draft->corners.count - first_corner),
                       .smoothing = reader->smoothing,
                       .line = (uint32_t)reader->line};
    make_loose_edge_a_line(&element);
    if (!choose_material(reader) || !obj_groups_choose(&reader->groups, draft)) {
        return false;
    }
    element.material = reader->material;
    element.group = reader->groups.number & GROUP_MASK;
    return draft_add_element(draft, element);
}

static uint32_t smoothing_of(Span arguments)
{
    Span rest = span_before(arguments, '#');
    const Span word = span_take_word(&rest);
    int64_t group = 0;
    if (!number_parse_integer(word, &group)) {
        return span_is(word, "on") ? 1 : SMOOTH_NEVER;
    }
    return group <= 0 ? SMOOTH_NEVER
                      : (uint32_t)((group - 1) % (SMOOTH_BELOW_CREASE_ANGLE - 1)) + 1;
}

/* ZBrush hides its paint in comments: eight hexadecimal digits a vertex, mask and then colour. */
static bool read_paint(Reader *reader, Span arguments)
{
    enum { DIGITS = 8 };
    for (Span digits = span_take_word(&arguments); span_length(digits) >= DIGITS;
         digits.start += DIGITS) {
        uint32_t value = 0;
        if (!number_parse_hexadecimal((Span){digits.start, digits.start + DIGITS}, &value)) {
            break;
        }
        if (!ARRAY_PUSH(&reader->painted_colors, value)) {
            return draft_out_of_memory(reader->draft);
        }
    }
    return true;
}

static bool note_undrawn(Reader *reader, Span keyword)
{
    if (words_find(SILENT_KEYWORDS, keyword) >= 0) {
        return true;
    }
    /* The vertices of a free-form surface are its control points, not a point cloud. */
    reader->states_elements |= span_is(keyword, "surf") || span_is(keyword, "curv");
    if (reader->undrawn_count++ > 0) {
        return true;
    }
    reader->first_undrawn = keyword;
    reader->first_undrawn_line = reader->line;
    return keep(reader, &reader->first_undrawn);
}

static size_t geometry_so_far(const Reader *reader)
{
    return reader->draft->positions.count + reader->draft->elements.count;
}

/* What neither format has is taken for a material's, unless geometry has come between. */
static bool belongs_to_material(Reader *reader, Span keyword)
{
    if (span_is(keyword, "newmtl")) {
        reader->geometry_at_newmtl = geometry_so_far(reader);
    }
    return reader->geometry_at_newmtl == geometry_so_far(reader) ||
           (reader->geometry_at_newmtl != SIZE_MAX && mtl_knows(keyword));
}

static bool read_other(Reader *reader, Span keyword, Span arguments)
{
    if (span_is_empty(keyword) || *keyword.start == '#') {
        exporters_note(reader->draft, MODEL_OBJ, (Span){keyword.start, arguments.end});
        return true;
    }
    if (!belongs_to_material(reader, keyword)) {
        return note_undrawn(reader, keyword);
    }
    return obj_libraries_add_own(&reader->libraries, (Span){keyword.start, arguments.end},
                                 reader->line) ||
           draft_out_of_memory(reader->draft);
}

static bool read_statement(Reader *reader, Span line)
{
    const Span keyword = span_take_word(&line);
    if (span_is(keyword, "v")) {
        return read_position(reader, line);
    }
    if (span_is(keyword, "f") || span_is(keyword, "fo")) {
        return read_element(reader, PRIMITIVE_TRIANGLES, line);
    }
    if (span_is(keyword, "vt")) {
        return read_texcoord(reader, line);
    }
    if (span_is(keyword, "vn")) {
        return read_normal(reader, line);
    }
    if (span_is(keyword, "l") || span_is(keyword, "p")) {
        return read_element(reader, span_is(keyword, "l") ? PRIMITIVE_LINES : PRIMITIVE_POINTS,
                            line);
    }
    if (span_is(keyword, "#MRGB")) {
        return read_paint(reader, line);
    }
    if (span_is(keyword, "mtllib")) {
        return keep(reader, &line) &&
               (ARRAY_PUSH(&reader->libraries.named, (LibraryStatement){line, reader->line}) ||
                draft_out_of_memory(reader->draft));
    }
    if (span_is(keyword, "usemtl")) {
        free(reader->material_name);
        reader->material_name = span_copy(line);
        reader->material_line = reader->line;
        reader->material = DRAFT_ABSENT;
        return reader->material_name || draft_out_of_memory(reader->draft);
    }
    if (span_is(keyword, "o") || span_is(keyword, "g")) {
        (span_is(keyword, "o") ? obj_groups_start_object : obj_groups_start_group)(&reader->groups,
                                                                                   line);
        return true;
    }
    if (span_is(keyword, "s")) {
        reader->smoothing = smoothing_of(line);
        return true;
    }
    return read_other(reader, keyword, line);
}

static bool apply_paint(const Reader *reader)
{
    Draft *draft = reader->draft;
    for (size_t i = 0; i < reader->painted_colors.count && i < draft->positions.count; i++) {
        if (!draft_set_color(draft, i, color_from_hexadecimal(reader->painted_colors.items[i]))) {
            return false;
        }
    }
    return true;
}

/* A face with two corners is a line, unless that is where the file has been cut off. */
static void drop_cut_face(const Reader *reader)
{
    Draft *draft = reader->draft;
    const Element *last =
        draft->elements.count > 0 ? &draft->elements.items[draft->elements.count - 1] : NULL;
    if (reader->ends_in_mid_face && last && last->line == reader->lines_before_chunk &&
        last->primitive == PRIMITIVE_LINES) {
        report_warning(draft->report, (Place){draft->path, last->line},
                       "face skipped: the file is cut off after two of its corners");
        draft->corners.count = last->first_corner;
        draft->elements.count--;
    }
}

static bool finish(Reader *reader, Assets *assets)
{
    Draft *draft = reader->draft;
    if (draft->positions.count == 0) {
        return report_error(draft->report, (Place){draft->path, 0},
                            "nothing to show: no vertices (Vitrine reads OBJ, STL, PLY, glTF, 3MF "
                            "and others; --help lists them)");
    }
    if (reader->undrawn_count > 0) {
        report_warning(draft->report, (Place){draft->path, reader->first_undrawn_line},
                       "'%.*s' is not drawn: Vitrine draws polygons, lines and points, not "
                       "free-form geometry or unknown statements (%zu in all)",
                       SPAN_SHOWN(reader->first_undrawn), reader->undrawn_count);
    }
    assets->loose_ends += !reader->states_elements;
    assets->loose_ends += reader->ends_in_mid_line;
    drop_cut_face(reader);
    obj_groups_finish(draft);
    draft_rescale_colors(draft);
    if (!apply_paint(reader) ||
        (!reader->states_elements &&
         !(choose_material(reader) && draft_add_cloud(draft, reader->material)))) {
        return false;
    }
    obj_libraries_read(&reader->libraries, &reader->names, assets);
    return !report_failed(draft->report);
}

/* `shift` is how many more the draft has than the chunk, at the same line. */
static uint32_t resolve(uint32_t index, size_t shift)
{
    return chunk_index_is_relative(index)
               ? index_of((int64_t)index - CHUNK_FIRST_INDEX + (int64_t)shift)
               : index;
}

static void resolve_relative_corners(Draft *draft, DraftCounts from, DraftCounts to)
{
    for (size_t i = draft->corners.count - (to.corners - from.corners); i < draft->corners.count;
         i++) {
        Corner *corner = &draft->corners.items[i];
        *corner = (Corner){resolve(corner->position, draft->positions.count - to.positions),
                           resolve(corner->texcoord, draft->texcoords.count - to.texcoords),
                           resolve(corner->normal, draft->normals.count - to.normals)};
    }
}

/* Adds a stretch of a chunk's plain lines, whose faces take the material and smoothing in force. */
static bool add_plain(Reader *reader, const ObjChunk *chunk, DraftCounts from, DraftCounts to)
{
    Draft *draft = reader->draft;
    const size_t first = draft->elements.count;
    if (!draft_append(draft, &chunk->plain, from, to) ||
        (to.elements > from.elements &&
         !(choose_material(reader) && obj_groups_choose(&reader->groups, draft)))) {
        return false;
    }
    if (chunk->has_relative_indices) {
        resolve_relative_corners(draft, from, to);
    }
    for (size_t i = first; i < draft->elements.count; i++) {
        Element *face = &draft->elements.items[i];
        make_loose_edge_a_line(face);
        face->material = reader->material;
        face->group = reader->groups.number & GROUP_MASK;
        face->smoothing = reader->smoothing;
        face->line += (uint32_t)reader->lines_before_chunk;
    }
    reader->states_elements |= to.elements > from.elements;
    return true;
}

static bool add_chunk(void *context, const ObjChunk *chunk)
{
    Reader *reader = context;
    bool going = true;
    DraftCounts added = {0};
    for (size_t i = 0; going && i < chunk->others.count; i++) {
        const OtherLine *other = &chunk->others.items[i];
        reader->line = reader->lines_before_chunk + other->line;
        going =
            add_plain(reader, chunk, added, other->before) && read_statement(reader, other->text);
        added = other->before;
    }
    going = going && add_plain(reader, chunk, added, draft_counts(&chunk->plain));
    reader->lines_before_chunk += chunk->line_count;
    const char *end = chunk->text.items + chunk->text.count;
    Span unended = {end, end};
    while (unended.start > chunk->text.items && unended.start[-1] != '\n') {
        unended.start--;
    }
    reader->ends_in_mid_line = !span_is_empty(unended);
    reader->ends_in_mid_face = span_is(span_take_word(&unended), "f");
    return going;
}

bool obj_read(InputFile *file, Draft *draft, Assets *assets)
{
    return obj_read_in_chunks(file, CHUNK_BYTES, draft, assets);
}

bool obj_read_in_chunks(InputFile *file, size_t chunk_bytes, Draft *draft, Assets *assets)
{
    Reader reader = {.draft = draft,
                     .names = {.draft = draft},
                     .geometry_at_newmtl = SIZE_MAX,
                     .material = DRAFT_ABSENT,
                     .smoothing = SMOOTH_BELOW_CREASE_ANGLE};
    const bool going =
        obj_workers_run(file, chunk_bytes, draft, add_chunk, &reader) && finish(&reader, assets);
    material_names_release(&reader.names);
    for (size_t i = 0; i < reader.kept_texts.count; i++) {
        free(reader.kept_texts.items[i]);
    }
    free(reader.kept_texts.items);
    free(reader.material_name);
    free(reader.libraries.named.items);
    free(reader.libraries.own_text.items);
    free(reader.painted_colors.items);
    return going;
}
