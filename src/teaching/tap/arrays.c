#include "teaching/tap/arrays.h"

#include "teaching/tap/batch.h"
#include "teaching/tap/shader_names.h"

static const struct {
    GLenum array, size, type, stride, pointer, buffer;
} QUESTIONS[ARRAY_KINDS] = {
    {GL_VERTEX_ARRAY, GL_VERTEX_ARRAY_SIZE, GL_VERTEX_ARRAY_TYPE, GL_VERTEX_ARRAY_STRIDE,
     GL_VERTEX_ARRAY_POINTER, GL_VERTEX_ARRAY_BUFFER_BINDING},
    {GL_NORMAL_ARRAY, GL_NONE, GL_NORMAL_ARRAY_TYPE, GL_NORMAL_ARRAY_STRIDE,
     GL_NORMAL_ARRAY_POINTER, GL_NORMAL_ARRAY_BUFFER_BINDING},
    {GL_TEXTURE_COORD_ARRAY, GL_TEXTURE_COORD_ARRAY_SIZE, GL_TEXTURE_COORD_ARRAY_TYPE,
     GL_TEXTURE_COORD_ARRAY_STRIDE, GL_TEXTURE_COORD_ARRAY_POINTER,
     GL_TEXTURE_COORD_ARRAY_BUFFER_BINDING},
    {GL_COLOR_ARRAY, GL_COLOR_ARRAY_SIZE, GL_COLOR_ARRAY_TYPE, GL_COLOR_ARRAY_STRIDE,
     GL_COLOR_ARRAY_POINTER, GL_COLOR_ARRAY_BUFFER_BINDING},
};

static ArraySource read_fixed_array(ArrayKind kind)
{
    void *pointer = NULL;
    if (!real_is_on(QUESTIONS[kind].array)) {
        return (ArraySource){0};
    }
    REAL(glGetPointerv)(QUESTIONS[kind].pointer, &pointer);
    return (ArraySource){.is_on = true,
                         .size = QUESTIONS[kind].size ? real_integer(QUESTIONS[kind].size) : 3,
                         .stride = real_integer(QUESTIONS[kind].stride),
                         .type = real_choice(QUESTIONS[kind].type),
                         .buffer = real_choice(QUESTIONS[kind].buffer),
                         .pointer = pointer};
}

static GLint attribute_parameter(GLuint index, GLenum name)
{
    GLint value = 0;
    REAL(glGetVertexAttribiv)(index, name, &value);
    return value;
}

static ArraySource read_attribute_array(GLuint index)
{
    void *pointer = NULL;
    REAL(glGetVertexAttribPointerv)(index, GL_VERTEX_ATTRIB_ARRAY_POINTER, &pointer);
    return (ArraySource){
        .is_on = attribute_parameter(index, GL_VERTEX_ATTRIB_ARRAY_ENABLED),
        .size = attribute_parameter(index, GL_VERTEX_ATTRIB_ARRAY_SIZE),
        .stride = attribute_parameter(index, GL_VERTEX_ATTRIB_ARRAY_STRIDE),
        .type = (GLenum)attribute_parameter(index, GL_VERTEX_ATTRIB_ARRAY_TYPE),
        .buffer = (GLuint)attribute_parameter(index, GL_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING),
        .pointer = pointer};
}

void arrays_refresh(Context *context)
{
    if (!(context->snapshot.stale & CHANGES_ARRAYS)) {
        return;
    }
    const GLenum unit = real_choice(GL_CLIENT_ACTIVE_TEXTURE);
    const bool has_shaders = real_integer(GL_CURRENT_PROGRAM) != 0;
    REAL(glClientActiveTexture)(GL_TEXTURE0);
    for (ArrayKind kind = 0; kind < ARRAY_KINDS; kind++) {
        ArraySource *source = &context->arrays[kind];
        *source = read_fixed_array(kind);
        const GLint index = has_shaders && !source->is_on ? shader_names_find_attribute(kind) : -1;
        if (index >= 0) {
            *source = read_attribute_array((GLuint)index);
        }
        source->is_on &= number_size(source->type) > 0 && source->size > 0 && source->size <= 4;
        if (source->stride == 0) {
            source->stride = source->size * (GLint)number_size(source->type);
        }
    }
    REAL(glClientActiveTexture)(unit);
    real_drop_errors();
    context->snapshot.stale &= ~(Changes)CHANGES_ARRAYS;
}

/* What a pointer leads to. In a buffer object it is an offset, and the buffer has an end. */
typedef struct Memory {
    const char *bytes; /* NULL if there are none */
    size_t size;
    bool is_mapped;
    GLuint was_bound;
} Memory;

static Memory memory_open(GLuint buffer, const char *pointer)
{
    if (buffer == 0) {
        return (Memory){.bytes = pointer, .size = SIZE_MAX};
    }
    /* A vertex array object may hold one that has been deleted, which binding would make anew. */
    if (!REAL(glIsBuffer)(buffer)) {
        return (Memory){.bytes = NULL};
    }
    Memory memory = {.was_bound = real_choice(GL_ARRAY_BUFFER_BINDING), .is_mapped = true};
    GLint size = 0;
    REAL(glBindBuffer)(GL_ARRAY_BUFFER, buffer);
    REAL(glGetBufferParameteriv)(GL_ARRAY_BUFFER, GL_BUFFER_SIZE, &size);
    const char *start = (uintptr_t)pointer < (uintptr_t)size
                            ? REAL(glMapBuffer)(GL_ARRAY_BUFFER, GL_READ_ONLY)
                            : NULL;
    if (start) {
        memory.bytes = start + (uintptr_t)pointer;
        memory.size = (size_t)size - (uintptr_t)pointer;
    }
    return memory;
}

static void memory_close(const Memory *memory)
{
    if (memory->is_mapped) {
        if (memory->bytes) {
            REAL(glUnmapBuffer)(GL_ARRAY_BUFFER);
        }
        REAL(glBindBuffer)(GL_ARRAY_BUFFER, memory->was_bound);
        real_drop_errors();
    }
}

/* Some elements of the arrays: `count` from `first` on, or those that `indices` lists. */
typedef struct Elements {
    size_t first, count;
    const uint32_t *indices;
} Elements;

static void copy_attribute(const ArraySource *source, ArrayKind kind, Elements elements,
                           VertexRecord *vertices)
{
    const Memory memory = memory_open(source->buffer, source->pointer);
    const size_t size = (size_t)source->size;
    const size_t bytes = size * number_size(source->type);
    const float unit = unit_of(kind, source->type);
    for (size_t i = 0; memory.bytes && i < elements.count; i++) {
        const size_t element = elements.indices ? elements.indices[i] : elements.first + i;
        const uint64_t offset = (uint64_t)element * (size_t)source->stride;
        if (offset + bytes > memory.size) {
            continue;
        }
        const void *numbers = memory.bytes + offset;
        /* With its type and size known, the commonest case needs no loop. */
        const vec4s value = source->type == GL_FLOAT && size == 3
                                ? numbers_as_vector(numbers, GL_FLOAT, 3, 1)
                                : numbers_as_vector(numbers, source->type, size, unit);
        vertex_set(&vertices[i], kind, value);
    }
    memory_close(&memory);
}

static size_t last_of(Elements elements)
{
    size_t last = elements.indices ? 0 : elements.first + elements.count - 1;
    for (size_t i = 0; elements.indices && i < elements.count; i++) {
        last = elements.indices[i] > last ? elements.indices[i] : last;
    }
    return last;
}

/* A driver reads only the arrays that the state has a use for. A program may have left another on,
 * which is too short for this draw. */
static bool should_read(Context *context, ArrayKind kind, Elements elements)
{
    const StateRecord *state = &context->snapshot.state;
    const LightModel *model = &state->manner.light_model;
    const ArraySource *source = &context->arrays[kind];
    if (kind == ARRAY_OF_POSITIONS || source->buffer != 0 || context_is_compiling(context)) {
        return true;
    }
    snapshot_refresh(context);
    const bool is_used[ARRAY_KINDS] = {
        [ARRAY_OF_NORMALS] = model->is_lit && context->snapshot.lighting.enabled != 0,
        [ARRAY_OF_TEXCOORDS] =
            state->texture.status == TEXTURE_READY && !state->texture.generators[0],
        [ARRAY_OF_COLORS] = !model->is_lit || model->painted_term};
    return (is_used[kind] && !state->has_shaders) ||
           host_can_read(source->pointer, last_of(elements) * (size_t)source->stride +
                                              (size_t)source->size * number_size(source->type));
}

/* False if there are no positions, or no memory. */
static bool add_vertices(Context *context, Elements elements)
{
    Batch *batch = &context->batch;
    arrays_refresh(context);
    if (!context->arrays[ARRAY_OF_POSITIONS].is_on) {
        return false;
    }
    if (elements.count > MOST_IN_BATCH ||
        !ARRAY_RESERVE(&batch->vertices, batch->vertices.count + elements.count)) {
        context_omit(context, OMITS_EXCESS);
        return false;
    }
    VertexRecord *vertices = batch->vertices.items + batch->vertices.count;
    VertexRecord blank = context->current;
    for (ArrayKind kind = 0; kind < ARRAY_KINDS; kind++) {
        const uint8_t attribute = context->arrays[kind].is_on ? attribute_of(kind) : 0;
        blank.known |= attribute;
        batch->given |= attribute;
    }
    for (size_t i = 0; i < elements.count; i++) {
        vertices[i] = blank;
    }
    for (ArrayKind kind = 0; kind < ARRAY_KINDS; kind++) {
        if (context->arrays[kind].is_on && should_read(context, kind, elements)) {
            copy_attribute(&context->arrays[kind], kind, elements, vertices);
        }
    }
    batch->vertices.count += elements.count;
    batch->is_unfinished |= blank.known != HAS_ALL;
    return true;
}

static void add_arrays(Context *context, GLenum mode, GLint first, GLsizei count)
{
    if (first >= 0 && count > 0 &&
        add_vertices(context, (Elements){(size_t)first, (size_t)count, NULL})) {
        batch_end_run(context, mode);
    }
}

/* Appends them to the batch's. False if they cannot all be had. */
static bool read_indices(Batch *batch, size_t count, GLenum type, const void *indices)
{
    const Memory memory = memory_open(real_choice(GL_ELEMENT_ARRAY_BUFFER_BINDING), indices);
    const bool is_whole = memory.bytes && count * number_size(type) <= memory.size &&
                          ARRAY_RESERVE(&batch->indices, batch->indices.count + count);
    if (is_whole && type == GL_UNSIGNED_INT) {
        memcpy(batch->indices.items + batch->indices.count, memory.bytes, count * sizeof(uint32_t));
    }
    for (size_t i = 0; is_whole && type != GL_UNSIGNED_INT && i < count; i++) {
        batch->indices.items[batch->indices.count + i] = (uint32_t)number_at(memory.bytes, type, i);
    }
    batch->indices.count += is_whole ? count : 0;
    memory_close(&memory);
    return is_whole;
}

/* A copy of each vertex that the indices name. Newer OpenGL has an index that starts a new run. */
static void add_one_by_one(Context *context, GLenum mode, const uint32_t *indices, size_t count)
{
    for (size_t start = 0, end = 0; start < count; start = ++end) {
        while (end < count && indices[end] != context->restart_index) {
            end++;
        }
        if (end > start && add_vertices(context, (Elements){0, end - start, indices + start})) {
            batch_end_run(context, mode);
        }
    }
}

/* The vertices between the lowest index and the highest are kept as they are, unless a copy of each
 * one that is used would be less. */
static void add_elements(Context *context, GLenum mode, GLsizei count, GLenum type,
                         const void *indices)
{
    Batch *batch = &context->batch;
    const size_t first_index = batch->indices.count;
    if (count <= 0 || mode > GL_POLYGON || number_size(type) == 0 ||
        !read_indices(batch, (size_t)count, type, indices)) {
        return;
    }
    batch->is_indexed = true;
    uint32_t *own = batch->indices.items + first_index;
    uint32_t lowest = UINT32_MAX;
    uint32_t highest = 0;
    for (GLsizei i = 0; i < count; i++) {
        lowest = own[i] < lowest ? own[i] : lowest;
        highest = own[i] > highest ? own[i] : highest;
    }
    if (highest - lowest >= (uint32_t)count || highest == context->restart_index) {
        add_one_by_one(context, mode, own, (size_t)count);
        batch->indices.count = first_index;
        return;
    }
    for (GLsizei i = 0; i < count; i++) {
        own[i] -= lowest;
    }
    const RunRecord run = {mode, (uint32_t)batch->vertices.count, (uint32_t)count,
                           (uint32_t)first_index};
    if (add_vertices(context, (Elements){lowest, highest - lowest + 1, NULL}) &&
        ARRAY_PUSH(&batch->runs, run)) {
        batch->vertices_in_runs = (uint32_t)batch->vertices.count;
    }
}

void glPrimitiveRestartIndex(GLuint index)
{
    const Call call = call_begin("glPrimitiveRestartIndex", CALLER);
    REAL(glPrimitiveRestartIndex)(index);
    if (call_end(&call, CHANGES_NOTHING)) {
        call.context->restart_index = index;
    }
}

static void begin_draw(const Call *call)
{
    if (batch_begin(call, DRAW_OF_GEOMETRY)) {
        host_note_draw(call->context->batch.site);
    }
}

/* False if there is nothing to write down. */
static bool end_draw(const Call *call)
{
    host_note_draw(0);
    return call_end(call, CHANGES_NOTHING);
}

void glDrawArrays(GLenum mode, GLint first, GLsizei count)
{
    const Call call = call_begin("glDrawArrays", CALLER);
    begin_draw(&call);
    REAL(glDrawArrays)(mode, first, count);
    if (end_draw(&call)) {
        add_arrays(call.context, mode, first, count);
        batch_finish(call.context);
    }
}

void glMultiDrawArrays(GLenum mode, const GLint *first, const GLsizei *count, GLsizei drawcount)
{
    const Call call = call_begin("glMultiDrawArrays", CALLER);
    begin_draw(&call);
    REAL(glMultiDrawArrays)(mode, first, count, drawcount);
    if (end_draw(&call)) {
        for (GLsizei i = 0; i < drawcount; i++) {
            add_arrays(call.context, mode, first[i], count[i]);
        }
        batch_finish(call.context);
    }
}

void glDrawElements(GLenum mode, GLsizei count, GLenum type, const GLvoid *indices)
{
    const Call call = call_begin("glDrawElements", CALLER);
    begin_draw(&call);
    REAL(glDrawElements)(mode, count, type, indices);
    if (end_draw(&call)) {
        add_elements(call.context, mode, count, type, indices);
        batch_finish(call.context);
    }
}

void glDrawRangeElements(GLenum mode, GLuint start, GLuint end, GLsizei count, GLenum type,
                         const GLvoid *indices)
{
    const Call call = call_begin("glDrawRangeElements", CALLER);
    begin_draw(&call);
    REAL(glDrawRangeElements)(mode, start, end, count, type, indices);
    if (end_draw(&call)) {
        add_elements(call.context, mode, count, type, indices);
        batch_finish(call.context);
    }
}

void glMultiDrawElements(GLenum mode, const GLsizei *count, GLenum type, const void *const *indices,
                         GLsizei drawcount)
{
    const Call call = call_begin("glMultiDrawElements", CALLER);
    begin_draw(&call);
    REAL(glMultiDrawElements)(mode, count, type, indices, drawcount);
    if (end_draw(&call)) {
        for (GLsizei i = 0; i < drawcount; i++) {
            add_elements(call.context, mode, count[i], type, indices[i]);
        }
        batch_finish(call.context);
    }
}

/* The position comes last, as it would in separate calls. No buffer can be read within glBegin. */
void glArrayElement(GLint i)
{
    Context *context = context_current();
    REAL(glArrayElement)(i);
    if (context && !context->is_in_primitive) {
        faults_take_error(context);
        arrays_refresh(context);
    }
    for (ArrayKind kind = ARRAY_KINDS; context && i >= 0 && kind-- > 0;) {
        const ArraySource *source = &context->arrays[kind];
        if (source->is_on && source->buffer != 0) {
            context_omit(context, OMITS_CALLS_IN_PRIMITIVES);
        } else if (source->is_on && source->pointer) {
            batch_take(context, kind,
                       numbers_as_vector(source->pointer + (size_t)i * (size_t)source->stride,
                                         source->type, (size_t)source->size,
                                         unit_of(kind, source->type)));
        }
    }
}
