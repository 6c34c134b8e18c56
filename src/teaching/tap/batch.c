#include "teaching/tap/batch.h"

#include "teaching/tap/journal.h"
#include "teaching/tap/lists.h"

bool batch_begin(const Call *call, DrawKind kind)
{
    Context *context = call->context;
    if (!context || context->is_in_primitive) {
        return false;
    }
    if (context_is_compiling(context)) {
        lists_begin_draw(context);
    } else if (kind == DRAW_OF_GEOMETRY) {
        snapshot_complete_current(context);
    }
    Batch *batch = &context->batch;
    *batch = (Batch){.kind = kind,
                     .call = call->name,
                     .site = host_site(call->caller),
                     .is_by_library = !host_is_in_program(call->caller),
                     .vertices = batch->vertices,
                     .indices = batch->indices,
                     .runs = batch->runs};
    batch->vertices.count = batch->indices.count = batch->runs.count = 0;
    return true;
}

void batch_end_run(Context *context, GLenum mode)
{
    Batch *batch = &context->batch;
    const uint32_t first = batch->vertices_in_runs;
    const RunRecord run = {mode, first, (uint32_t)batch->vertices.count - first, NO_INDICES};
    batch->vertices_in_runs += run.count;
    if (run.count > 0 && mode <= GL_POLYGON && !ARRAY_PUSH(&batch->runs, run)) {
        context_omit(context, OMITS_EXCESS);
    }
}

void batch_finish(Context *context)
{
    if (context_is_compiling(context)) {
        context->batch.given |= context->given;
        context->given = 0;
        lists_keep_batch(context);
    } else {
        journal_add(context, &context->batch, 0);
    }
}
