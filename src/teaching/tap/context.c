#include "teaching/tap/context.h"

#include <stdlib.h>

/* NOLINTBEGIN(cppcoreguidelines-avoid-non-const-global-variables): as in OpenGL itself. */
static Context *first;
/* This model spares each glVertex a call, and is open to a library that is loaded at the start. */
static _Thread_local Context *current __attribute__((tls_model("initial-exec")));
/* NOLINTEND(cppcoreguidelines-avoid-non-const-global-variables) */

Context *context_current(void)
{
    return current;
}

Context *context_first(void)
{
    return first;
}

static Context **link_to(const void *handle)
{
    Context **link = &first;
    while (*link && (*link)->handle != handle) {
        link = &(*link)->next;
    }
    return link;
}

static Context *create(const void *handle)
{
    Context *context = calloc(1, sizeof *context);
    if (context) {
        context->handle = handle;
        context->restart_index = UINT32_MAX;
        context->snapshot.stale = CHANGES_ALL | CHANGES_ARRAYS;
        context->snapshot.state.looked_at = glms_mat4_identity();
        context->journal.record.cleared_depth = 1;
    }
    return context;
}

void context_make_current(const void *handle)
{
    Context **link = link_to(handle);
    if (!*link && handle && host_channel()) {
        *link = create(handle);
    }
    current = *link;
}

void batch_release(Batch *batch)
{
    free(batch->vertices.items);
    free(batch->indices.items);
    free(batch->runs.items);
}

void list_release(List *list)
{
    for (size_t i = 0; i < list->items.count; i++) {
        batch_release(&list->items.items[i].batch);
    }
    free(list->items.items);
}

static void release_journal(Journal *journal)
{
    free(journal->draws.items);
    free(journal->states.items);
    free(journal->lightings.items);
    free(journal->runs.items);
    free(journal->vertices.items);
    free(journal->indices.items);
}

void context_destroy(const void *handle)
{
    Context **link = link_to(handle);
    Context *context = *link;
    if (!context) {
        return;
    }
    *link = context->next;
    current = current == context ? NULL : current;
    for (size_t i = 0; i < context->lists.count; i++) {
        list_release(&context->lists.items[i]);
    }
    list_release(&context->compiling.list);
    batch_release(&context->batch);
    release_journal(&context->journal);
    free(context->lists.items);
    free(context->images.items);
    free(context->evaluators);
    free(context);
}

/* A call that goes into a display list changes nothing until that is called. */
void context_note_changes(Context *context, Changes changes)
{
    if (context_is_compiling(context)) {
        context->compiling.segment.changes |= changes & ~(Changes)CHANGES_ARRAYS;
    }
    context->snapshot.stale |= context_executes(context) ? changes : changes & CHANGES_ARRAYS;
    if (changes & CHANGES_CURRENT) {
        context->current.known = 0;
    }
}

void context_omit(Context *context, Omission omission)
{
    if (context_is_compiling(context)) {
        context->compiling.segment.omissions |= 1U << omission;
    }
    if (context_executes(context)) {
        context->journal.record.omissions |= 1U << omission;
    }
}
