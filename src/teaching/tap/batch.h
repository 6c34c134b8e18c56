/* Gathers what one call draws, and passes it to the frame or to the display list that is being
 * made. */
#ifndef VITRINE_TEACHING_TAP_BATCH_H
#define VITRINE_TEACHING_TAP_BATCH_H

#include "teaching/tap/faults.h"
#include "teaching/tap/numbers.h"
#include "teaching/tap/snapshot.h"

/* Comes before the real call. False if that is not watched, or stands where it may not. */
bool batch_begin(const Call *call, DrawKind kind);

/* Makes a run of the vertices since the last one. */
void batch_end_run(Context *context, GLenum mode);

void batch_finish(Context *context);

/* No frame has room for so many. The limit keeps an endless loop from taking all memory. */
enum { MOST_IN_BATCH = FRAME_SLOT_BYTES / sizeof(VertexRecord) };

/* With the current colour, normal and texture coordinates. */
static inline void batch_add_vertex(Context *context, vec3s position, Evaluation evaluation)
{
    Batch *batch = &context->batch;
    if (batch->vertices.count < MOST_IN_BATCH && ARRAY_PUSH(&batch->vertices, context->current)) {
        VertexRecord *added = &batch->vertices.items[batch->vertices.count - 1];
        added->vertex.position = position;
        added->evaluation = (uint8_t)evaluation;
        batch->is_unfinished |= added->known != HAS_ALL || evaluation != EVALUATED_ALREADY;
    }
}

/* A point with a w of 0 is endlessly far, and is put just very far. */
static inline vec3s position_of(vec4s given)
{
    static const float NEARLY_ZERO = 1e-6F;
    return given.w == 1 ? glms_vec3(given)
                        : glms_vec3_divs(glms_vec3(given), given.w != 0 ? given.w : NEARLY_ZERO);
}

static inline void vertex_set(VertexRecord *record, ArrayKind kind, vec4s value)
{
    if (kind == ARRAY_OF_POSITIONS) {
        record->vertex.position = position_of(value);
    } else if (kind == ARRAY_OF_NORMALS) {
        record->vertex.normal = glms_vec3(value);
    } else if (kind == ARRAY_OF_TEXCOORDS) {
        record->vertex.texcoord = glms_vec2(position_of(value));
    } else {
        color_to_bytes(value, record->vertex.color);
    }
}

static inline uint8_t attribute_of(ArrayKind kind)
{
    static const uint8_t BITS[ARRAY_KINDS] = {0, HAS_NORMAL, HAS_TEXCOORD, HAS_COLOR};
    return BITS[kind];
}

static inline float unit_of(ArrayKind kind, GLenum type)
{
    return kind == ARRAY_OF_NORMALS || kind == ARRAY_OF_COLORS ? number_unit(type) : 1;
}

/* What glVertex, glNormal, glTexCoord and glColor do. */
static inline void batch_take(Context *context, ArrayKind kind, vec4s value)
{
    if (kind != ARRAY_OF_POSITIONS) {
        vertex_set(&context->current, kind, value);
        context->current.known |= attribute_of(kind);
        context->given |= attribute_of(kind);
    } else if (context->is_in_primitive) {
        batch_add_vertex(context, position_of(value), EVALUATED_ALREADY);
    }
}

#endif
