#include "teaching/tap/lists.h"

#include "teaching/tap/audit.h"
#include "teaching/tap/journal.h"
#include "teaching/tap/numbers.h"
#include "teaching/tap/segments.h"

/* OpenGL's own limit, at which a list that calls itself ends. */
enum { DEEPEST_NESTING = 64 };

/* Where the list of that name is, or would go. */
static size_t place_of(const Context *context, GLuint name)
{
    size_t low = 0;
    for (size_t high = context->lists.count; low < high;) {
        const size_t middle = (low + high) / 2;
        if (context->lists.items[middle].name < name) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

static const List *find(const Context *context, GLuint name)
{
    const size_t at = place_of(context, name);
    return at < context->lists.count && context->lists.items[at].name == name
               ? &context->lists.items[at]
               : NULL;
}

static void forget(Context *context, GLuint first, GLuint count)
{
    const size_t start = place_of(context, first);
    size_t end = start;
    for (; end < context->lists.count && context->lists.items[end].name - first < count; end++) {
        List *list = &context->lists.items[end];
        for (size_t i = 0; i < list->items.count; i++) {
            if (list->items.items[i].kind == ITEM_SEGMENT) {
                REAL(glDeleteLists)(list->items.items[i].name, 1);
            }
        }
        list_release(list);
    }
    if (end > start) {
        List *lists = context->lists.items;
        memmove(lists + start, lists + end, (context->lists.count - end) * sizeof *lists);
        context->lists.count -= end - start;
    }
}

static void remember(Context *context, List list)
{
    const size_t at = place_of(context, list.name);
    if (!ARRAY_PUSH(&context->lists, list)) {
        list_release(&list);
        return;
    }
    List *lists = context->lists.items;
    memmove(lists + at + 1, lists + at, (context->lists.count - 1 - at) * sizeof *lists);
    lists[at] = list;
}

/* The current vertex holds only what the list has set, and must stay so. */
static void draw_now(Context *context)
{
    const VertexRecord in_list = context->current;
    context->current.known = 0;
    journal_add(context, &context->batch, 0);
    context->current = in_list;
}

void lists_keep_batch(Context *context)
{
    const Batch *batch = &context->batch;
    ListItem item = {.kind = ITEM_BATCH, .batch = *batch};
    item.batch.vertices = (VertexList){0};
    item.batch.indices = (IndexList){0};
    item.batch.runs = (RunList){0};
    if ((batch->vertices.count > 0 &&
         !ARRAY_APPEND(&item.batch.vertices, batch->vertices.items, batch->vertices.count)) ||
        (batch->indices.count > 0 &&
         !ARRAY_APPEND(&item.batch.indices, batch->indices.items, batch->indices.count)) ||
        (batch->runs.count > 0 &&
         !ARRAY_APPEND(&item.batch.runs, batch->runs.items, batch->runs.count))) {
        item.batch.vertices.count = 0;
        context_omit(context, OMITS_EXCESS);
    }
    ARRAY_SHRINK(&item.batch.vertices, item.batch.vertices.count);
    ARRAY_SHRINK(&item.batch.runs, item.batch.runs.count);
    segment_add_item(context, item);
    if (context->compiling.executes) {
        draw_now(context);
    }
}

/* What happens in a segment is put down to its last call, where that stands in the source. */
static void play_segment(const Call *call, const ListItem *segment)
{
    Call last = *call;
    if (segment->last_call) {
        last.name = segment->last_call;
        last.site = segment->last_site;
    }
    REAL(glCallList)(segment->name);
    if (call_end(&last, segment->changes | CHANGES_CURRENT)) {
        audit_call(&last, segment->changes);
    }
    call->context->journal.record.omissions |= segment->omissions;
}

/* A segment's batches come before it, since they are drawn under the state that it starts with.
 * NOLINTNEXTLINE(misc-no-recursion): as deep as the program's lists are nested. */
static void play(const Call *call, GLuint name, Site site, int depth)
{
    Context *context = call->context;
    const List *list = find(context, name);
    if (!list) {
        play_segment(call, &(ListItem){.name = name, .changes = CHANGES_ALL | LOADS_MATRIX});
        return;
    }
    for (size_t i = 0; i < list->items.count && depth < DEEPEST_NESTING; i++) {
        const ListItem *item = &list->items.items[i];
        if (item->kind == ITEM_BATCH) {
            journal_add(context, &item->batch, site);
        } else if (item->kind == ITEM_SEGMENT) {
            play_segment(call, item);
        } else {
            const GLuint base = item->kind == ITEM_CALL_FROM_BASE ? real_choice(GL_LIST_BASE) : 0;
            play(call, base + item->name, site, depth + 1);
        }
    }
    context->given |= list->given;
}

static bool can_start_list(const Call *call)
{
    return call_is_live(call) && !context_is_compiling(call->context);
}

void glNewList(GLuint list, GLenum mode)
{
    const Call call = call_begin("glNewList", CALLER);
    if (can_start_list(&call) && list != 0 &&
        (mode == GL_COMPILE || mode == GL_COMPILE_AND_EXECUTE)) {
        call.context->compiling = (Compiling){
            .list.name = list, .site = call_site(&call), .executes = mode != GL_COMPILE};
        call.context->given = 0;
        call.context->current.known = 0;
        segment_open(call.context);
    } else {
        REAL(glNewList)(list, mode);
        call_end(&call, CHANGES_NOTHING);
    }
}

static void make_whole_list(const List *list)
{
    REAL(glNewList)(list->name, GL_COMPILE);
    for (size_t i = 0; i < list->items.count; i++) {
        const ListItem *item = &list->items.items[i];
        if (item->kind == ITEM_CALL_FROM_BASE) {
            REAL(glCallLists)(1, GL_UNSIGNED_INT, &item->name);
        } else if (item->kind != ITEM_BATCH) {
            REAL(glCallList)(item->name);
        }
    }
    REAL(glEndList)();
}

void glEndList(void)
{
    const Call call = call_begin("glEndList", CALLER);
    Context *context = call.context;
    if (!context || !context_is_compiling(context)) {
        REAL(glEndList)();
        call_end(&call, CHANGES_NOTHING);
        return;
    }
    if (context->is_in_primitive) {
        context_omit(context, OMITS_CALLS_IN_PRIMITIVES);
        context->is_in_primitive = false;
    }
    segment_close(context);
    List made = context->compiling.list;
    made.given = context->given;
    context->compiling = (Compiling){.executes = false};
    context->given = 0;
    make_whole_list(&made);
    forget(context, made.name, 1);
    remember(context, made);
    call_end(&call, CHANGES_CURRENT);
}

/* Between glBegin and glEnd nothing can be asked, and no segment can end. */
static bool is_left_to_driver(Context *context)
{
    if (context && context->is_in_primitive) {
        context_omit(context, OMITS_CALLS_IN_PRIMITIVES);
        context_note_changes(context, CHANGES_MATERIAL);
    }
    return !context || context->is_in_primitive;
}

static void play_item(const Call *call, ListItem item)
{
    const GLuint base = item.kind == ITEM_CALL_FROM_BASE ? real_choice(GL_LIST_BASE) : 0;
    play(call, base + item.name, call_site(call), 0);
}

static void call_or_keep(const Call *call, ListItem item)
{
    Context *context = call->context;
    if (!context_is_compiling(context)) {
        play_item(call, item);
        return;
    }
    segment_close(context);
    segment_add_item(context, item);
    if (context->compiling.executes) {
        const Compiling set_aside = context->compiling;
        context->compiling = (Compiling){.executes = false};
        play_item(call, item);
        context->compiling = set_aside;
    }
    context->current.known = 0;
    segment_open(context);
}

void glCallList(GLuint list)
{
    const Call call = call_begin("glCallList", CALLER);
    if (is_left_to_driver(call.context)) {
        REAL(glCallList)(list);
    } else {
        call_or_keep(&call, (ListItem){.kind = ITEM_CALL, .name = list});
    }
}

void glCallLists(GLsizei n, GLenum type, const GLvoid *lists)
{
    const Call call = call_begin("glCallLists", CALLER);
    if (is_left_to_driver(call.context)) {
        REAL(glCallLists)(n, type, lists);
    } else if (n < 0 || !lists || number_size(type) == 0 || type == GL_DOUBLE) {
        REAL(glCallLists)(n, type, lists);
        call_end(&call, CHANGES_ALL | LOADS_MATRIX);
    } else {
        for (size_t i = 0; i < (size_t)n; i++) {
            const GLuint name = (GLuint)(int64_t)number_at(lists, type, i);
            call_or_keep(&call, (ListItem){.kind = ITEM_CALL_FROM_BASE, .name = name});
        }
    }
}

void glDeleteLists(GLuint list, GLsizei range)
{
    const Call call = call_begin("glDeleteLists", CALLER);
    REAL(glDeleteLists)(list, range);
    if (call_end(&call, CHANGES_NOTHING)) {
        forget(call.context, list, (GLuint)range);
    }
}

/* A driver would go on from the last segment's name. A program must get the small numbers that it
 * gets without the tap, since some rely on them. */
GLuint glGenLists(GLsizei range)
{
    const Call call = call_begin("glGenLists", CALLER);
    Context *context = call.context;
    if (!context || context->is_in_primitive || range <= 0 || range >= FIRST_SEGMENT / 2) {
        const GLuint first = REAL(glGenLists)(range);
        call_end(&call, CHANGES_NOTHING);
        return first;
    }
    GLuint first = context->last_list_name + 1;
    for (GLuint name = first; name < first + (GLuint)range; name++) {
        if (REAL(glIsList)(name) || name == context->compiling.list.name) {
            first = name + 1;
        }
    }
    context->last_list_name = first + (GLuint)range - 1;
    for (GLuint name = first; name <= context->last_list_name && can_start_list(&call); name++) {
        make_whole_list(&(List){.name = name});
    }
    return first;
}
