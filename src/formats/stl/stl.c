#include "formats/stl/stl.h"

#include "base/core/binary.h"
#include "base/core/number.h"
#include "base/core/text.h"
#include "formats/common/exporters.h"
#include "model/mesh/weld.h"

#include <stdlib.h>

enum {
    HEADER_BYTES = 80,
    FIRST_FACET = 84,
    FACET_BYTES = 50,
    NORMAL_BYTES = 12,
    ATTRIBUTE_AT = 48,
    FLAG_BIT = 0x8000,
    SAMPLED_BYTES = 4096,
    FACETS_PER_PROGRESS = 1 << 14,
};

static uint64_t declared_facets(Bytes file)
{
    return binary_unsigned(file.data + HEADER_BYTES, FIRST_FACET - HEADER_BYTES, false);
}

static bool has_binary_size(Bytes head, size_t size)
{
    return head.size > FIRST_FACET && declared_facets(head) * FACET_BYTES + FIRST_FACET == size;
}

/* "solid" proves nothing, since many binary files begin with it too. "outer loop" does. */
static bool has_text_facets(Bytes file)
{
    const size_t size = file.size < SAMPLED_BYTES ? file.size : SAMPLED_BYTES;
    Bytes head = {span_copy((Span){file.data, file.data + size}), size};
    bool found = false;
    if (head.data && text_decode(&head)) {
        Span rest = {head.data, head.data + head.size};
        for (Span word; !found && !span_is_empty(word = span_take_word(&rest));) {
            Span after = rest;
            found = span_is(word, "endsolid") ||
                    (span_is(word, "outer") && span_is(span_take_word(&after), "loop"));
        }
    }
    free(head.data);
    return found;
}

bool stl_recognize(const InputFile *file)
{
    return has_binary_size(file->head, file->size) || has_text_facets(file->head);
}

static bool add_corner(Draft *draft, Precise3 position)
{
    return draft_add_corner(
               draft, (Corner){(uint32_t)draft->positions.count, DRAFT_ABSENT, DRAFT_ABSENT}) &&
           draft_add_position(draft, position);
}

/* The facet takes the corners that no facet has yet. */
static bool end_facet(Draft *draft, size_t line, unsigned solid)
{
    const Element *last =
        draft->elements.count ? &draft->elements.items[draft->elements.count - 1] : NULL;
    const Element facet = {.primitive = PRIMITIVE_TRIANGLES,
                           .first_corner = last ? last->first_corner + last->corner_count : 0,
                           .group = solid & GROUP_MASK,
                           .smoothing = SMOOTH_BELOW_CREASE_ANGLE,
                           .line = (uint32_t)line};
    return facet.first_corner == draft->corners.count || draft_add_element(draft, facet);
}

/* The rest of the line after "solid" or "endsolid" is a name, whatever words it has. Returns what
 * comes after that: nothing, unless the file has its facets on the same line. */
static Span after_name(Span line)
{
    for (Span rest = line, word; !span_is_empty(word = span_take_word(&rest));) {
        Span ahead = rest;
        double position[3];
        if (span_is(word, "loop") && span_is(span_take_word(&ahead), "vertex") &&
            number_take_list(&ahead, position, 3) == 3 &&
            span_is(span_take_word(&ahead), "vertex")) {
            return (Span){word.start, line.end};
        }
    }
    return (Span){line.end, line.end};
}

static bool read_text(Bytes text, Draft *draft)
{
    Lines lines = lines_of(text);
    size_t facet_line = 1;
    bool going = true;
    bool closed = false;
    unsigned solid = 0;
    for (Span line; going && lines_next(&lines, &line);) {
        for (Span word; going && !span_is_empty(word = span_take_word(&line));) {
            if (span_is(word, "vertex")) {
                Precise3 position = {{NAN, NAN, NAN}};
                number_take_list(&line, position.raw, 3);
                going = add_corner(draft, position);
            } else if (span_is(word, "loop")) {
                going = end_facet(draft, facet_line, solid);
                facet_line = lines.number;
            } else if (span_is(word, "solid") || span_is(word, "endsolid")) {
                const Span rest = after_name(line);
                closed = span_is(word, "endsolid") && span_is_empty(rest);
                exporters_note(draft, MODEL_STL, (Span){line.start, rest.start});
                const Span name = span_is_empty(rest) && !closed ? span_trim(line) : span_of("");
                going =
                    end_facet(draft, facet_line, solid) && draft_find_group(draft, name, &solid);
                line = rest;
            }
        }
        going =
            going && (lines.number % FACETS_PER_PROGRESS > 0 ||
                      report_progress(draft->report, (size_t)(line.end - text.data), text.size));
    }
    if (going && !closed) {
        draft->is_cut_short = true;
        report_warning(draft->report, (Place){draft->path, lines.number},
                       "the file ends without 'endsolid'; it may be incomplete");
    }
    return going && end_facet(draft, facet_line, solid);
}

/* Two conventions put five bits a channel in a facet's spare bytes. Materialise's announces itself
 * in the header, and has the order and the "valid" bit the other way round from VisCAM's. */
typedef struct Coloring {
    const char *materialise_default; /* its three bytes in the header, or NULL */
    bool ignores_facets;
} Coloring;

static uint64_t attribute_of(const char *facet)
{
    return binary_unsigned(facet + ATTRIBUTE_AT, 2, false);
}

static bool facet_color(const char *facet, Coloring coloring, vec3s *color)
{
    const char *fallback = coloring.materialise_default;
    const uint64_t bits = attribute_of(facet);
    const bool has_own = !coloring.ignores_facets && ((bits & FLAG_BIT) != 0) == (fallback == NULL);
    for (int c = 0; c < 3 && (has_own || fallback); c++) {
        const uint64_t level = bits >> 5 * (fallback ? c : 2 - c) & 31;
        color->raw[c] = has_own ? (float)level / 31 : (float)(unsigned char)fallback[c] / 255;
    }
    return has_own || fallback;
}

static const char *find_materialise_default(Bytes file)
{
    static const char MARK[] = "COLOR=";
    for (size_t i = 0; i + strlen(MARK) + 3 <= HEADER_BYTES; i++) {
        if (memcmp(file.data + i, MARK, strlen(MARK)) == 0) {
            return file.data + i + strlen(MARK);
        }
    }
    return NULL;
}

/* Programs that know nothing of colour fill the spare bytes with what reads as black. */
static Coloring choose_coloring(Bytes file, size_t count)
{
    Coloring coloring = {find_materialise_default(file), true};
    for (size_t i = 0; i < count && coloring.ignores_facets; i++) {
        coloring.ignores_facets =
            attribute_of(file.data + FIRST_FACET + i * FACET_BYTES) % FLAG_BIT == 0;
    }
    const char *fallback = coloring.materialise_default;
    if (coloring.ignores_facets && fallback && (fallback[0] | fallback[1] | fallback[2]) == 0) {
        coloring.materialise_default = NULL;
    }
    return coloring;
}

static Precise3 corner_of(const char *facet, size_t corner)
{
    const char *at = facet + NORMAL_BYTES + 3 * corner * sizeof(float);
    return draft_checked_position(
        (Precise3){{binary_little_float(at), binary_little_float(at + sizeof(float)),
                    binary_little_float(at + 2 * sizeof(float))}});
}

/* Mostly the facet before has it too, which saves a search. */
static uint32_t welded(Welder *welder, const Draft *draft, size_t facet, uint32_t position)
{
    for (size_t i = facet > 0 ? 3 * facet - 3 : 0; i < 3 * facet; i++) {
        const uint32_t near = draft->corners.items[i].position;
        if (precise_equal(draft->positions.items[near], draft->positions.items[position])) {
            return near;
        }
    }
    return welder_first(welder, draft->positions.items, position);
}

/* A facet with a colour has positions of its own. Without any colours there is a welder, and the
 * six or so corners that meet in a place share one. */
static bool read_facet(const char *facet, Coloring coloring, Welder *welder, Draft *draft,
                       size_t number)
{
    vec3s color;
    const bool colored = facet_color(facet, coloring, &color);
    if (!ARRAY_RESERVE(&draft->positions, draft->positions.count + 3) ||
        (welder && !welder_reserve(welder, draft->positions.items, 3))) {
        return draft_out_of_memory(draft);
    }
    for (size_t corner = 0; corner < 3; corner++) {
        const uint32_t next = (uint32_t)draft->positions.count;
        draft->positions.items[next] = corner_of(facet, corner);
        const uint32_t first = welder ? welded(welder, draft, number, next) : next;
        draft->positions.count += first == next;
        draft->corners.items[3 * number + corner] = (Corner){first, DRAFT_ABSENT, DRAFT_ABSENT};
        if (colored && !draft_set_color(draft, next, color)) {
            return false;
        }
    }
    draft->elements.items[number] = draft_triangle(3 * number);
    return true;
}

static bool read_facets(Bytes file, size_t count, Draft *draft)
{
    const Coloring coloring = choose_coloring(file, count);
    Welder welder = {0};
    DraftCounts before;
    draft->is_welded = coloring.ignores_facets && !coloring.materialise_default;
    bool going =
        draft_extend(draft, (DraftCounts){.corners = 3 * count, .elements = count}, &before) &&
        ((ARRAY_RESERVE(&draft->positions, count / 2 + count / 8) &&
          welder_reserve(&welder, NULL, count / 2)) ||
         draft_out_of_memory(draft));
    for (size_t i = 0; going && i < count; i++) {
        going = read_facet(file.data + FIRST_FACET + i * FACET_BYTES, coloring,
                           draft->is_welded ? &welder : NULL, draft, i) &&
                (i % FACETS_PER_PROGRESS > 0 || report_progress(draft->report, i, count));
    }
    free(welder.slots);
    return going;
}

static bool read_binary(Bytes file, Draft *draft)
{
    const Place place = {draft->path, 0};
    if (file.size < FIRST_FACET) {
        return report_error(draft->report, place, "too short to be an STL file");
    }
    const uint64_t declared = declared_facets(file);
    const size_t present = (file.size - FIRST_FACET) / FACET_BYTES;
    if (declared > LIMIT_FACES) {
        return report_error(draft->report, place,
                            "its header claims %llu triangles, past the limit of %d (is it STL?)",
                            (unsigned long long)declared, LIMIT_FACES);
    }
    /* A program that streams its output may never go back to fill in the count. */
    const size_t count = declared == 0 || declared > present ? present : (size_t)declared;
    if (declared != present) {
        draft->is_cut_short = declared > present;
        report_warning(draft->report, place,
                       "its header claims %llu triangles, but it has room for %zu",
                       (unsigned long long)declared, present);
    }
    exporters_note(draft, MODEL_STL, (Span){file.data, file.data + HEADER_BYTES});
    return read_facets(file, count, draft);
}

bool stl_read(Bytes *file, Draft *draft, Assets *assets)
{
    (void)assets;
    draft->up = (UpChoice){UP_Z, UP_BY_FORMAT};
    if (!draft_add_material(draft, span_of("default"))) {
        return false;
    }
    if (has_binary_size(*file, file->size) || !has_text_facets(*file)) {
        return read_binary(*file, draft);
    }
    return text_decode(file) ? read_text(*file, draft) : draft_out_of_memory(draft);
}
