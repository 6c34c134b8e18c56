#include "formats/obj/obj_chunk.h"

#include "base/core/plain_number.h"
#include "base/core/text.h"

#include <stdlib.h>

/* The functions that take `at` return where they stopped, or NULL if the line is not plain. They
 * need no end: a line feed or the NULs after the text stops them all. */

enum { MOST_INDEX_DIGITS = 9 };

static const char *after_spaces(const char *at)
{
    while (*at == ' ' || *at == '\t') {
        at++;
    }
    return at;
}

/* Up to three. */
static const char *take_numbers(const char *at, size_t fewest, Precise3 *numbers)
{
    size_t count = 0;
    for (; count < 3 && *at == ' '; count++) {
        at = after_spaces(at);
        if (*at == '\n') {
            break;
        }
        at = plain_take_decimal(at, &numbers->raw[count]);
        if (!at) {
            return NULL;
        }
    }
    return count >= fewest ? at : NULL;
}

static const char *take_line_end(const char *at)
{
    return at && *(at = after_spaces(at)) == '\n' ? at : NULL;
}

/* Both 0 and no digits at all come out as DRAFT_ABSENT. */
static inline const char *take_index(const char *at, uint32_t *index)
{
    uint64_t written = 0;
    const char *const end = plain_take_digits(at, &written);
    *index = (uint32_t)written - 1;
    return end - at <= MOST_INDEX_DIGITS ? end : NULL;
}

/* A corner's indices are mostly all alike or all different, and to compare is quicker than to read.
 */
static inline const char *take_later_index(const char *at, Span first, uint32_t first_index,
                                           uint32_t *index)
{
    const size_t length = span_length(first);
    const uint64_t differences = eight_characters(at) ^ eight_characters(first.start);
    if (length < 8 && differences << 8 << (56 - 8 * length) == 0 && !is_digit(at[length])) {
        *index = first_index;
        return at + length;
    }
    return take_index(at, index);
}

static const char *take_corner(const char *at, Corner *corner)
{
    corner->texcoord = corner->normal = DRAFT_ABSENT;
    const Span first = {at, take_index(at, &corner->position)};
    at = first.end;
    if (at && *at == '/') {
        at = take_later_index(at + 1, first, corner->position, &corner->texcoord);
    }
    if (at && *at == '/') {
        at = take_later_index(at + 1, first, corner->position, &corner->normal);
    }
    return at && (*at == ' ' || *at == '\n') ? at : NULL;
}

static const char *take_relative_index(const char *at, size_t defined, uint32_t *index)
{
    uint32_t before_latest = DRAFT_ABSENT;
    at = *at == '-' ? take_index(at + 1, &before_latest) : NULL;
    *index = CHUNK_FIRST_INDEX + (uint32_t)defined - 1 - before_latest;
    return before_latest != DRAFT_ABSENT ? at : NULL;
}

static const char *take_relative_corner(const char *at, ObjChunk *chunk, Corner *corner)
{
    const Draft *plain = &chunk->plain;
    chunk->has_relative_indices = true;
    corner->texcoord = corner->normal = DRAFT_ABSENT;
    at = take_relative_index(at, plain->positions.count, &corner->position);
    if (at && *at == '/') {
        at = at[1] == '/' ? at + 1
                          : take_relative_index(at + 1, plain->texcoords.count, &corner->texcoord);
    }
    if (at && *at == '/') {
        at = take_relative_index(at + 1, plain->normals.count, &corner->normal);
    }
    return at && (*at == ' ' || *at == '\n') ? at : NULL;
}

static const char *take_face(const char *at, ObjChunk *chunk, size_t line)
{
    Draft *plain = &chunk->plain;
    const size_t first = plain->corners.count;
    size_t end = first;
    while (at && *(at = after_spaces(at)) != '\n') {
        if (!ARRAY_RESERVE(&plain->corners, end + 1)) {
            return NULL;
        }
        Corner *corner = &plain->corners.items[end++];
        at = *at == '-' ? take_relative_corner(at, chunk, corner) : take_corner(at, corner);
    }
    if (!at || !ARRAY_PUSH(&plain->elements, (Element){.primitive = PRIMITIVE_TRIANGLES,
                                                       .first_corner = (uint32_t)first,
                                                       .corner_count = (uint32_t)(end - first),
                                                       .line = (uint32_t)line})) {
        return NULL;
    }
    plain->corners.count = end;
    return at;
}

/* A scan has a colour after each position. */
static const char *take_position(const char *at, Draft *plain)
{
    Precise3 position = {{0}};
    Precise3 color = {{0}};
    at = take_numbers(at, 3, &position);
    if (!at || !ARRAY_RESERVE(&plain->positions, plain->positions.count + 1)) {
        return NULL;
    }
    const char *feed = take_line_end(at);
    if (!feed) {
        feed = take_line_end(take_numbers(at, 3, &color));
        if (!feed || !draft_set_color(plain, plain->positions.count, vec3_narrow(color))) {
            return NULL;
        }
    }
    plain->positions.items[plain->positions.count++] = position;
    return feed;
}

static const char *take_plain_line(const char *at, ObjChunk *chunk, size_t line)
{
    Draft *plain = &chunk->plain;
    Precise3 v = {{0}};
    if (at[0] == 'f' && at[1] == ' ') {
        return take_face(at + 1, chunk, line);
    }
    if (at[0] != 'v') {
        return NULL;
    }
    if (at[1] == 't') {
        at = take_line_end(take_numbers(at + 2, 2, &v));
        const vec2s texcoord = {{(float)v.raw[0], (float)v.raw[1]}};
        return at && ARRAY_PUSH(&plain->texcoords, texcoord) ? at : NULL;
    }
    if (at[1] == 'n') {
        at = take_line_end(take_numbers(at + 2, 3, &v));
        return at && ARRAY_PUSH(&plain->normals, vec3_direction(v)) ? at : NULL;
    }
    return take_position(at + 1, plain);
}

bool obj_chunk_parse(ObjChunk *chunk)
{
    Draft *plain = &chunk->plain;
    plain->positions.count = plain->texcoords.count = plain->normals.count = 0;
    plain->corners.count = plain->elements.count = plain->colors.count = chunk->others.count = 0;
    chunk->has_relative_indices = false;

    const Bytes text = {chunk->text.items, chunk->text.count};
    text_decode_narrow(text);
    Lines lines = lines_of(text);
    while (lines.at < lines.end) {
        const char *feed = take_plain_line(lines.at, chunk, lines.passed + 1);
        Span other;
        if (feed) {
            lines.at += feed + 1 - lines.at;
            lines.passed++;
        } else if (lines_next_continued(&lines, &other) &&
                   !ARRAY_PUSH(&chunk->others,
                               (OtherLine){other, lines.number, draft_counts(plain)})) {
            return false;
        }
    }
    chunk->line_count = lines.passed;
    return true;
}

void obj_chunk_release(ObjChunk *chunk)
{
    draft_release(&chunk->plain);
    free(chunk->others.items);
    free(chunk->text.items);
}
