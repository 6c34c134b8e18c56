#include "teaching/tap/segments.h"

/* Windows may share their lists, so all take their segments' names from one row. */
void segment_open(Context *context)
{
    static GLuint next = FIRST_SEGMENT;
    Compiling *compiling = &context->compiling;
    const GLenum mode = compiling->executes ? GL_COMPILE_AND_EXECUTE : GL_COMPILE;
    compiling->segment = (ListItem){.kind = ITEM_SEGMENT, .name = next++};
    REAL(glNewList)(compiling->segment.name, mode);
}

void segment_close(Context *context)
{
    REAL(glEndList)();
    segment_add_item(context, context->compiling.segment);
}

void segment_end_with(Context *context, const char *call, Site site)
{
    context->compiling.segment.last_call = call;
    context->compiling.segment.last_site = site;
    segment_close(context);
    segment_open(context);
}

void segment_add_item(Context *context, ListItem item)
{
    if (!ARRAY_PUSH(&context->compiling.list.items, item)) {
        batch_release(&item.batch);
    }
}
