#include "model/obj_chunk.h"

#include "base/plain_number.h"
#include "base/text.h"
#include "base/thread.h"

#include <stdlib.h>

/* The functions that take `at` return where they stopped, or NULL if the line is not plain. They
 * need no end: a line feed or the NULs after the text stops them all. */

enum { MOST_INDEX_DIGITS = 9, MOST_WORKERS = 8 };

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
        at = plain_take_decimal(at, &numbers->raw[count]);
        if (!at) {
            return NULL;
        }
    }
    at = after_spaces(at);
    return count >= fewest && *at == '\n' ? at : NULL;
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

static const char *take_face(const char *at, Draft *plain, size_t line)
{
    const size_t first = plain->corners.count;
    size_t end = first;
    while (at && *(at = after_spaces(at)) != '\n') {
        at = ARRAY_RESERVE(&plain->corners, end + 1) ? take_corner(at, &plain->corners.items[end++])
                                                     : NULL;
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

/* False when memory runs out. */
static bool parse(ObjChunk *chunk)
{
    Draft *plain = &chunk->plain;
    plain->positions.count = plain->texcoords.count = plain->normals.count = 0;
    plain->corners.count = plain->elements.count = chunk->others.count = 0;

    const Bytes text = {chunk->text.items, chunk->text.count};
    text_decode_narrow(text);
    Lines lines = lines_of(text);
    while (lines.at < lines.end) {
        const char *feed = take_plain_line(lines.at, plain, lines.passed + 1);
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

typedef struct Job {
    TextStream stream;
    size_t chunk_size;
    const Draft *draft;
    ChunkTaker take;
    void *context;
    Turns *reading, *handing_over;
    atomic_size_t next_chunk;
    atomic_bool has_failed;
} Job;

static bool cannot_read(const Draft *draft, const char *why)
{
    return report_error(draft->report, (Place){draft->path, 0}, "cannot read: %s", why);
}

/* One thread sees a chunk through from the disk to the draft, so that it stays in one cache. */
static bool work_on_chunk(Job *job, ObjChunk *chunk)
{
    const size_t number = job->next_chunk++;
    const char *why = "out of memory";

    turns_wait(job->reading, number);
    bool is_read = text_stream_take(&job->stream, job->chunk_size, &chunk->text, &why);
    const OpenFile progress = *job->stream.file;
    turns_pass(job->reading);

    const bool is_end = is_read && chunk->text.count == 0;
    is_read = is_read && !is_end && parse(chunk);

    turns_wait(job->handing_over, number);
    if (!job->has_failed && !is_end) {
        job->has_failed =
            !((is_read || cannot_read(job->draft, why)) && job->take(job->context, chunk) &&
              report_progress(job->draft->report, progress.taken, progress.size));
    }
    turns_pass(job->handing_over);
    return !job->has_failed && !is_end;
}

static void work(void *context, size_t worker)
{
    (void)worker;
    ObjChunk chunk = {0};
    while (work_on_chunk(context, &chunk)) {
    }
    draft_release(&chunk.plain);
    free(chunk.others.items);
    free(chunk.text.items);
}

bool obj_chunks_read(OpenFile *file, size_t size, const Draft *draft, ChunkTaker take,
                     void *context)
{
    Job job = {.chunk_size = size,
               .draft = draft,
               .take = take,
               .context = context,
               .reading = turns_create(),
               .handing_over = turns_create()};
    const char *why = "out of memory";
    const bool started =
        job.reading && job.handing_over && text_stream_open(&job.stream, file, &why);
    if (started) {
        thread_share(work, &job, file->size > size ? MOST_WORKERS : 1);
    }
    text_stream_release(&job.stream);
    turns_release(job.reading);
    turns_release(job.handing_over);
    return started ? !job.has_failed : cannot_read(draft, why);
}
