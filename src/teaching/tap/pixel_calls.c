/* The calls that work on the window's pixels: clearing, showing, and text. */
#include "teaching/tap/batch.h"
#include "teaching/tap/publish.h"

void glClear(GLbitfield mask)
{
    const Call call = call_begin("glClear", CALLER);
    batch_begin(&call, DRAW_OF_CLEARING);
    REAL(glClear)(mask);
    if (call_end(&call, CHANGES_NOTHING)) {
        call.context->batch.cleared = mask;
        batch_finish(call.context);
    }
}

static void after_flush(const Call *call)
{
    if (call_end(call, CHANGES_NOTHING)) {
        /* freeglut flushes before it swaps. */
        const bool is_own = host_is_in_program(call->caller);
        publish_after_flush(call->context, is_own ? call_site(call) : 0);
    }
}

void glFlush(void)
{
    const Call call = call_begin("glFlush", CALLER);
    REAL(glFlush)();
    after_flush(&call);
}

void glFinish(void)
{
    const Call call = call_begin("glFinish", CALLER);
    REAL(glFinish)();
    after_flush(&call);
}

/* A point for each bit that is set. */
static void add_bits(Context *context, Rect size, vec2s origin, const GLubyte *bitmap)
{
    const int alignment = real_integer(GL_UNPACK_ALIGNMENT);
    const int row_length = real_integer(GL_UNPACK_ROW_LENGTH);
    const int row_bits = row_length > 0 ? row_length : size.width;
    const int row_bytes = (row_bits + 8 * alignment - 1) / (8 * alignment) * alignment;
    const int first_row = real_integer(GL_UNPACK_SKIP_ROWS);
    const int first_bit = real_integer(GL_UNPACK_SKIP_PIXELS);
    const bool is_low_bit_first = real_integer(GL_UNPACK_LSB_FIRST);
    for (int y = 0; y < size.height; y++) {
        const GLubyte *row = bitmap + (size_t)(first_row + y) * (size_t)row_bytes;
        for (int x = 0; x < size.width; x++) {
            const int bit = first_bit + x;
            if (row[bit / 8] >> (is_low_bit_first ? bit % 8 : 7 - bit % 8) & 1) {
                batch_add_vertex(context, vec3_of((float)x - origin.x, (float)y - origin.y, 0),
                                 EVALUATED_ALREADY);
            }
        }
    }
    batch_end_run(context, GL_POINTS);
}

/* It is written down first, because it moves the raster position. */
void glBitmap(GLsizei width, GLsizei height, GLfloat xorig, GLfloat yorig, GLfloat xmove,
              GLfloat ymove, const GLubyte *bitmap)
{
    const Call call = call_begin("glBitmap", CALLER);
    if (bitmap && batch_begin(&call, DRAW_OF_BITMAP)) {
        if (real_integer(GL_PIXEL_UNPACK_BUFFER_BINDING) == 0) {
            add_bits(call.context, (Rect){0, 0, width, height}, (vec2s){{xorig, yorig}}, bitmap);
        }
        real_drop_errors();
        batch_finish(call.context);
    }
    REAL(glBitmap)(width, height, xorig, yorig, xmove, ymove, bitmap);
    call_end(&call, CHANGES_PIXELS);
}
