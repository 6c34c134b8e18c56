#include "teaching/tap/batch.h"

#include "teaching/tap/journal.h"
#include "teaching/tap/lists.h"

bool batch_begin(const Call *call, DrawKind kind)
{
    Context *context = call->context;
    if (!context || context->is_in_primitive) {
        return false;
    }
    if (kind == DRAW_OF_GEOMETRY && !context_is_compiling(context)) {
        snapshot_complete_current(context);
    }
    Batch *batch = &context->batch;
    *batch = (Batch){.kind = kind,
                     .call = call->name,
                     .site = call_site(call),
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
    if (mode > GL_POLYGON) {
        context_omit(context, OMITS_NEWER_DRAWS);
    } else if (run.count > 0 && !ARRAY_PUSH(&batch->runs, run)) {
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
