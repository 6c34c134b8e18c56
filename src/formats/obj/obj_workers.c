#include "formats/obj/obj_workers.h"

#include "base/system/thread.h"

enum { MOST_WORKERS = 8 };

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

/* One thread sees a chunk through from the disk to the draft, so that it stays in one cache. */
static bool work_on_chunk(Job *job, ObjChunk *chunk)
{
    const size_t number = job->next_chunk++;
    const char *why = "out of memory";

    turns_wait(job->reading, number);
    bool is_read = text_stream_take(&job->stream, job->chunk_size, &chunk->text, &why);
    const InputFile progress = *job->stream.file;
    turns_pass(job->reading);

    const bool is_end = is_read && chunk->text.count == 0;
    is_read = is_read && !is_end && obj_chunk_parse(chunk);

    turns_wait(job->handing_over, number);
    if (!job->has_failed && !is_end) {
        job->has_failed =
            !((is_read || draft_cannot_read(job->draft, why)) && job->take(job->context, chunk) &&
              report_progress(job->draft->report, progress.taken, progress.size));
    }
    turns_pass(job->handing_over);
    return !job->has_failed && !is_end;
}

static void work(void *context, size_t worker)
{
    (void)worker;
    /* A line for which there is no memory becomes one of the others, and is reported there. */
    Report ignored = {.warning_count = 0};
    ObjChunk chunk = {.plain = {.report = &ignored}};
    while (work_on_chunk(context, &chunk)) {
    }
    obj_chunk_release(&chunk);
}

bool obj_workers_run(InputFile *file, size_t size, const Draft *draft, ChunkTaker take,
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
    return started ? !job.has_failed : draft_cannot_read(draft, why);
}
