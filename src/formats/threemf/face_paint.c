/* A paint code is a tree in hexadecimal digits, read from its end. A digit's two low bits say how
 * many of a triangle's sides are halved. If any are, its high bits say at which corner to start,
 * and the pieces' codes follow, last piece first. If none are, its high bits are the filament: 0,
 * 1, 2, or else 3 plus the digits that follow, up to the first that is not F. */
#include "formats/threemf/face_paint.h"

#include "base/core/number.h"

#include <stdlib.h>

/* Far more than any brush needs; a float could not tell such small pieces apart. */
enum { DEEPEST_CUT = 48 };

typedef struct Edge {
    uint32_t low, high;
} Edge;

typedef struct Cutter {
    ThreeMfResource *object;
    NameTable middle_of_edge;
    ThreeMfTriangles pieces;
    Span code; /* what is left of it */
    bool is_out_of_memory;
} Cutter;

/* The pieces, by how many sides are halved. 0 to 2 are the corners from the one to start at, and 3
 * to 5 are the middles of the sides that leave those. */
static const uint8_t PIECES[4][4][3] = {
    [1] = {{0, 1, 4}, {4, 2, 0}},
    [2] = {{0, 3, 5}, {3, 1, 5}, {1, 2, 5}},
    [3] = {{0, 3, 5}, {3, 1, 4}, {4, 2, 5}, {3, 4, 5}},
};

static Edge edge_between(uint32_t a, uint32_t b)
{
    return a < b ? (Edge){a, b} : (Edge){b, a};
}

static bool find_middle(const Cutter *cutter, uint32_t a, uint32_t b, uint32_t *middle)
{
    const Edge edge = edge_between(a, b);
    size_t index = 0;
    const bool is_found = name_table_find(&cutter->middle_of_edge, SPAN_OF_VALUE(edge), &index);
    *middle = (uint32_t)index;
    return is_found;
}

static uint32_t halve(Cutter *cutter, uint32_t a, uint32_t b)
{
    ThreeMfResource *object = cutter->object;
    uint32_t middle = 0;
    if (find_middle(cutter, a, b, &middle)) {
        return middle;
    }
    const Edge edge = edge_between(a, b);
    const Precise3 place =
        precise_scale(precise_add(object->vertices.items[a], object->vertices.items[b]), 0.5);
    if (!ARRAY_PUSH(&object->vertices, place) ||
        !name_table_add(&cutter->middle_of_edge, SPAN_OF_VALUE(edge), object->vertices.count - 1)) {
        cutter->is_out_of_memory = true;
        return a;
    }
    return (uint32_t)object->vertices.count - 1;
}

static bool take_digit(Span *code, uint32_t *digit)
{
    if (span_is_empty(*code)) {
        return false;
    }
    code->end--;
    return number_parse_hexadecimal((Span){code->end, code->end + 1}, digit);
}

static bool take_filament(Span *code, uint32_t high_bits, uint32_t *filament)
{
    enum { GOES_ON = 3, GOES_ON_AGAIN = 0xF };
    *filament = high_bits;
    for (uint32_t more = GOES_ON_AGAIN; high_bits == GOES_ON && more == GOES_ON_AGAIN;
         *filament += more) {
        if (!take_digit(code, &more) || *filament + more > MOST_FILAMENTS) {
            return false;
        }
    }
    return true;
}

static void keep_piece(Cutter *cutter, ThreeMfTriangle piece)
{
    cutter->is_out_of_memory |= !ARRAY_PUSH(&cutter->pieces, piece);
}

/* False if the code is damaged. */
/* NOLINTNEXTLINE(misc-no-recursion): the depth is limited. */
static bool follow_code(Cutter *cutter, ThreeMfTriangle triangle, int depth)
{
    uint32_t digit = 0;
    if (depth > DEEPEST_CUT || !take_digit(&cutter->code, &digit)) {
        return false;
    }
    const uint32_t halved = digit & 3;
    if (halved == 0) {
        const bool is_sound = take_filament(&cutter->code, digit >> 2, &triangle.filament);
        keep_piece(cutter, triangle);
        return is_sound;
    }
    uint32_t points[6] = {0};
    for (uint32_t c = 0; c < 3; c++) {
        points[c] = triangle.vertices[((digit >> 2) + c) % 3];
    }
    for (uint32_t side = 0; side < 3; side++) {
        const bool is_halved = halved == 3 || (halved == 1) == (side == 1);
        points[3 + side] = is_halved ? halve(cutter, points[side], points[(side + 1) % 3]) : 0;
    }
    bool is_sound = true;
    for (uint32_t piece = halved + 1; is_sound && piece-- > 0;) {
        for (size_t c = 0; c < 3; c++) {
            triangle.vertices[c] = points[PIECES[halved][piece][c]];
        }
        is_sound = follow_code(cutter, triangle, depth + 1);
    }
    return is_sound;
}

static void cut_by_codes(Cutter *cutter, const char *path, Report *report)
{
    const ThreeMfResource *object = cutter->object;
    const size_t vertex_count = object->vertices.count;
    const char *code = object->paint_codes.items;
    for (size_t t = 0; t < object->triangles.count && !cutter->is_out_of_memory; t++) {
        ThreeMfTriangle triangle = object->triangles.items[t];
        cutter->code = span_of(t < object->paint_code_count ? code : "");
        code = cutter->code.end + 1;
        bool is_usable = true;
        for (size_t c = 0; c < 3; c++) {
            /* A wrong index must not come to mean one of the middles. */
            triangle.vertices[c] =
                triangle.vertices[c] < vertex_count ? triangle.vertices[c] : THREEMF_NONE;
            is_usable &= triangle.vertices[c] != THREEMF_NONE;
        }
        const size_t before = cutter->pieces.count;
        if (!is_usable || span_is_empty(cutter->code)) {
            keep_piece(cutter, triangle);
        } else if (!follow_code(cutter, triangle, 0)) {
            report_warning(report, (Place){path, triangle.line},
                           "the triangle's paint is damaged; shown unpainted");
            cutter->pieces.count = before;
            keep_piece(cutter, triangle);
        }
    }
}

/* Cuts a piece in two wherever a neighbour has halved a side that it has not. `spare` is how many
 * more cuts may be made: faces that lie on each other could otherwise ask for them without end. */
/* NOLINTNEXTLINE(misc-no-recursion): the depth is limited. */
static void match_neighbours(Cutter *cutter, ThreeMfTriangle triangle, int depth, size_t *spare)
{
    for (size_t side = 0; side < 3 && depth<3 * DEEPEST_CUT && * spare> 0; side++) {
        const size_t next = (side + 1) % 3;
        uint32_t middle = 0;
        if (find_middle(cutter, triangle.vertices[side], triangle.vertices[next], &middle)) {
            ThreeMfTriangle other = triangle;
            triangle.vertices[next] = other.vertices[side] = middle;
            --*spare;
            match_neighbours(cutter, triangle, depth + 1, spare);
            match_neighbours(cutter, other, depth + 1, spare);
            return;
        }
    }
    keep_piece(cutter, triangle);
}

bool face_paint_apply(ThreeMfResource *object, const char *path, Report *report)
{
    if (object->paint_code_count == 0) {
        return true;
    }
    Cutter cutter = {.object = object};
    cut_by_codes(&cutter, path, report);
    free(object->triangles.items);

    const ThreeMfTriangles uneven = cutter.pieces;
    size_t spare = 4 * cutter.middle_of_edge.name_count;
    cutter.pieces = (ThreeMfTriangles){0};
    for (size_t i = 0; i < uneven.count && !cutter.is_out_of_memory; i++) {
        match_neighbours(&cutter, uneven.items[i], 0, &spare);
    }
    free(uneven.items);
    object->triangles = cutter.pieces;
    name_table_release(&cutter.middle_of_edge);
    return !cutter.is_out_of_memory || report_out_of_memory(report, (Place){path, 0});
}
