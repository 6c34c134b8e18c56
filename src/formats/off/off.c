/* [ST][C][N][4][n]OFF       which of the optional columns the vertices have
 * 8 6 12                    how many vertices, faces and edges
 * x y z [w] [normal] [colour] [s t]
 * 4 0 1 2 3 [colour]        a face: how many corners, and which
 */
#include "formats/off/off.h"

#include "base/core/number.h"
#include "base/core/text.h"

enum { MOST_COLUMNS = 16, LINES_PER_PROGRESS = 1 << 14 };

typedef struct Reader {
    Draft *draft;
    Lines lines;
    bool has_texcoords, has_normals, has_weights;
    size_t dimensions;
    size_t vertex_count, face_count;
} Reader;

static Place here(const Reader *reader)
{
    return (Place){reader->draft->path, reader->lines.number};
}

/* The next that has anything before its comment. */
static bool next_line(Reader *reader, Span *line)
{
    while (lines_next(&reader->lines, line)) {
        *line = span_trim(span_before(*line, '#'));
        if (!span_is_empty(*line)) {
            return true;
        }
    }
    return false;
}

static bool take_prefix(Span *rest, const char *prefix)
{
    const bool is_there = strncmp(rest->start, prefix, strlen(prefix)) == 0;
    rest->start += is_there ? strlen(prefix) : 0;
    return is_there;
}

/* From the rest of the line, or else from the next. */
static bool take_count(Reader *reader, Span *rest, size_t *count)
{
    int64_t value = -1;
    if (span_is_empty(span_trim(*rest)) && !next_line(reader, rest)) {
        return false;
    }
    const bool is_count =
        number_parse_integer(span_take_word(rest), &value) && value >= 0 && value <= UINT32_MAX;
    *count = is_count ? (size_t)value : 0;
    return is_count;
}

/* It is of no use, and may stand on a line of its own. */
static void skip_edge_count(Reader *reader, Span rest)
{
    Reader ahead = *reader;
    if (span_is_empty(span_trim(rest)) && next_line(&ahead, &rest) &&
        span_take_word(&rest).end == rest.end) {
        *reader = ahead;
    }
}

/* The keyword may be missing, and the counts may follow it with no space. */
static bool read_header(Reader *reader)
{
    Report *report = reader->draft->report;
    Span line = span_of("");
    next_line(reader, &line);
    Span rest = line;
    reader->has_texcoords = take_prefix(&rest, "ST");
    take_prefix(&rest, "C");
    reader->has_normals = take_prefix(&rest, "N");
    take_prefix(&rest, "C");
    const bool has_weights = take_prefix(&rest, "4");
    const bool states_dimensions = take_prefix(&rest, "n");
    const bool has_keyword = take_prefix(&rest, "OFF");
    rest = has_keyword ? rest : line;
    reader->has_weights = has_keyword && has_weights;
    reader->dimensions = 3;
    if (span_starts_with(span_trim(rest), "BINARY")) {
        return report_error(report, here(reader), "binary OFF is not read; save it as text");
    }
    if ((states_dimensions && !take_count(reader, &rest, &reader->dimensions)) ||
        !take_count(reader, &rest, &reader->vertex_count) ||
        !take_count(reader, &rest, &reader->face_count)) {
        return report_error(
            report, here(reader),
            "cannot read it as OFF: it does not start with its numbers of vertices and faces");
    }
    skip_edge_count(reader, rest);
    if (reader->dimensions < 1 || reader->dimensions > 3) {
        return report_error(report, here(reader), "cannot read it as OFF: it has %zu dimensions",
                            reader->dimensions);
    }
    return true;
}

/* From 0 to 1, or in bytes. */
static vec3s color_of(const double values[3])
{
    const Precise3 color = {{values[0], values[1], values[2]}};
    const double full = precise_largest(color) > 1 ? UINT8_MAX : 1;
    vec3s result;
    for (size_t c = 0; c < 3; c++) {
        result.raw[c] = (float)fmin(fmax(color.raw[c] / full, 0), 1);
    }
    return result;
}

/* Colours are taken wherever there are columns for them, since not every writer says COFF. */
static bool read_vertex(const Reader *reader, Span line)
{
    Draft *draft = reader->draft;
    double values[MOST_COLUMNS] = {0};
    const size_t count = number_take_list(&line, values, MOST_COLUMNS);
    Precise3 position = {{0}};
    for (size_t axis = 0; axis < reader->dimensions; axis++) {
        const double weight = reader->has_weights ? values[reader->dimensions] : 1;
        position.raw[axis] = axis < count && weight != 0 ? values[axis] / weight : NAN;
    }
    const double *normal = values + reader->dimensions + reader->has_weights;
    const double *color = normal + (reader->has_normals ? 3 : 0);
    const double *end = values + count - (reader->has_texcoords ? size_min(count, 2) : 0);
    return draft_add_position(draft, position) &&
           (!reader->has_normals ||
            draft_add_normal(draft, (Precise3){{normal[0], normal[1], normal[2]}})) &&
           (end < color + 3 || draft_set_color(draft, draft->positions.count - 1, color_of(color)));
}

/* Colours belong to positions, so the corners of a face that has one get their own. */
static bool paint_corners(const Reader *reader, size_t first_corner, vec3s color)
{
    Draft *draft = reader->draft;
    bool going = true;
    for (size_t i = first_corner; going && i < draft->corners.count; i++) {
        Corner *corner = &draft->corners.items[i];
        if (corner->position < reader->vertex_count) {
            const Precise3 place = draft->positions.items[corner->position];
            corner->position = (uint32_t)draft->positions.count;
            going =
                draft_add_position(draft, place) && draft_set_color(draft, corner->position, color);
        }
    }
    return going;
}

static bool read_face(const Reader *reader, Span line)
{
    Draft *draft = reader->draft;
    Element element = draft_triangle(draft->corners.count);
    element.line = (uint32_t)reader->lines.number;
    int64_t count = 0;
    bool is_whole = number_parse_integer(span_take_word(&line), &count) && count > 0;
    for (int64_t i = 0; is_whole && i < count; i++) {
        int64_t index = -1;
        is_whole = number_parse_integer(span_take_word(&line), &index);
        const uint32_t vertex =
            index >= 0 && (uint64_t)index < reader->vertex_count ? (uint32_t)index : DRAFT_ABSENT;
        if (!draft_add_corner(draft, (Corner){vertex, DRAFT_ABSENT,
                                              reader->has_normals ? vertex : DRAFT_ABSENT})) {
            return false;
        }
    }
    if (!is_whole) {
        report_warning(draft->report, here(reader),
                       "face skipped: it is not a count and that many indices");
        draft->corners.count = element.first_corner;
        return true;
    }
    element.primitive = count > 2    ? PRIMITIVE_TRIANGLES
                        : count == 2 ? PRIMITIVE_LINES
                                     : PRIMITIVE_POINTS;
    double color[3];
    return (number_take_list(&line, color, 3) < 3 ||
            paint_corners(reader, element.first_corner, color_of(color))) &&
           draft_add_element(draft, element);
}

bool off_read(Bytes *file, Draft *draft, Assets *assets)
{
    if (!text_decode(file)) {
        return draft_out_of_memory(draft);
    }
    assets_check_ending(assets, *file);
    Reader reader = {.draft = draft, .lines = lines_of(*file)};
    bool going = read_header(&reader) && draft_add_material(draft, span_of("default"));
    uint64_t done = 0;
    const uint64_t all = (uint64_t)reader.vertex_count + reader.face_count;
    for (Span line; going && done < all && next_line(&reader, &line); done++) {
        going = (done < reader.vertex_count ? read_vertex : read_face)(&reader, line) &&
                (done % LINES_PER_PROGRESS > 0 ||
                 report_progress(draft->report, (size_t)(line.end - file->data), file->size));
    }
    draft->is_cut_short = done < all;
    if (going && done < reader.vertex_count) {
        return report_error(draft->report, here(&reader),
                            "cannot read it as OFF: it ends after %zu of its %zu vertices",
                            (size_t)done, reader.vertex_count);
    }
    if (going && done < all) {
        report_warning(draft->report, here(&reader), "it ends after %zu of its %zu faces",
                       (size_t)done - reader.vertex_count, reader.face_count);
    }
    return going && (reader.face_count > 0 || draft_add_cloud(draft, 0));
}
