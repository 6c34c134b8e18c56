#include "model/obj_chunk.h"

#include "base/number.h"
#include "base/text.h"

#include <stdlib.h>
#include <string.h>

/* The functions that take `at` return where they stopped, or NULL if the line is not plain. They
 * need no end: a line feed or the file's final NUL stops them all. */

enum { MOST_INDEX_DIGITS = 9 };

static const char *after_spaces(const char *at)
{
    while (*at == ' ' || *at == '\t') {
        at++;
    }
    return at;
}

static const char *take_numbers(const char *at, size_t fewest, Precise3 *numbers)
{
    size_t count = 0;
    for (; count < 3 && *at == ' '; count++) {
        at = after_spaces(at);
        if (*at == '\n') {
            break;
        }
        at = number_take_plain(at, &numbers->raw[count]);
        if (!at) {
            return NULL;
        }
    }
    at = after_spaces(at);
    return count >= fewest && *at == '\n' ? at : NULL;
}

/* Both 0 and no digits at all come out as DRAFT_ABSENT. */
static const char *take_index(const char *at, uint32_t *index)
{
    const char *const start = at;
    uint32_t written = 0;
    for (; is_digit(*at); at++) {
        written = written * 10 + (uint32_t)(*at - '0');
    }
    *index = written - 1;
    return at - start <= MOST_INDEX_DIGITS ? at : NULL;
}

static const char *take_corner(const char *at, Corner *corner)
{
    corner->texcoord = corner->normal = DRAFT_ABSENT;
    at = take_index(at, &corner->position);
    if (at && *at == '/') {
        at = take_index(at + 1, &corner->texcoord);
    }
    if (at && *at == '/') {
        at = take_index(at + 1, &corner->normal);
    }
    return at && (*at == ' ' || *at == '\n') ? at : NULL;
}

static const char *take_face(const char *at, Draft *plain, size_t line)
{
    const size_t first = plain->corners.count;
    while (at && *(at = after_spaces(at)) != '\n') {
        at = ARRAY_RESERVE(&plain->corners, plain->corners.count + 1)
                 ? take_corner(at, &plain->corners.items[plain->corners.count++])
                 : NULL;
    }
    if (at && ARRAY_PUSH(&plain->elements,
                         (Element){.primitive = PRIMITIVE_TRIANGLES,
                                   .first_corner = (uint32_t)first,
                                   .corner_count = (uint32_t)(plain->corners.count - first),
                                   .line = (uint32_t)line})) {
        return at;
    }
    plain->corners.count = first;
    return NULL;
}

static const char *take_plain_line(const char *at, Draft *plain, size_t line)
{
    Precise3 v = {{0}};
    if (at[0] == 'f' && at[1] == ' ') {
        return take_face(at + 1, plain, line);
    }
    if (at[0] != 'v') {
        return NULL;
    }
    if (at[1] == 't') {
        at = take_numbers(at + 2, 2, &v);
        const vec2s texcoord = {{(float)v.raw[0], (float)v.raw[1]}};
        return at && ARRAY_PUSH(&plain->texcoords, texcoord) ? at : NULL;
    }
    if (at[1] == 'n') {
        at = take_numbers(at + 2, 3, &v);
        return at && ARRAY_PUSH(&plain->normals, vec3_direction(v)) ? at : NULL;
    }
    at = take_numbers(at + 1, 3, &v);
    return at && ARRAY_PUSH(&plain->positions, v) ? at : NULL;
}

void obj_chunk_read(void *context)
{
    /* A copy, since cores that write to neighbouring chunks would fight over the cache. */
    ObjChunk chunk = *(ObjChunk *)context;
    Draft *plain = &chunk.plain;
    plain->positions.count = plain->texcoords.count = plain->normals.count = 0;
    plain->corners.count = plain->elements.count = chunk.others.count = 0;

    Lines lines = lines_of(chunk.text);
    while (lines.at < lines.end && !chunk.is_out_of_memory) {
        const char *feed = take_plain_line(lines.at, plain, lines.passed + 1);
        Span text;
        if (feed) {
            lines.at += feed + 1 - lines.at;
            lines.passed++;
        } else if (lines_next_continued(&lines, &text)) {
            chunk.is_out_of_memory =
                !ARRAY_PUSH(&chunk.others, (OtherLine){text, lines.number, draft_counts(plain)});
        }
    }
    chunk.line_count = lines.passed;
    *(ObjChunk *)context = chunk;
}

static bool may_continue(const char *start, const char *feed)
{
    while (feed > start && feed[-1] != '\n' && is_blank(feed[-1])) {
        feed--;
    }
    return feed > start && feed[-1] == '\\';
}

Bytes obj_chunk_take_text(Bytes *rest, size_t size)
{
    const char *feed = NULL;
    while (size < rest->size && (feed = memchr(rest->data + size, '\n', rest->size - size))) {
        size = (size_t)(feed + 1 - rest->data);
        if (!may_continue(rest->data, feed)) {
            break;
        }
    }
    const Bytes taken = {rest->data, feed ? size : rest->size};
    *rest = (Bytes){rest->data + taken.size, rest->size - taken.size};
    return taken;
}

void obj_chunk_release(ObjChunk *chunk)
{
    draft_release(&chunk->plain);
    free(chunk->others.items);
}
