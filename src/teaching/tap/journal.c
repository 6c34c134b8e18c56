#include "teaching/tap/journal.h"

#include "teaching/tap/evaluators.h"
#include "teaching/tap/faults.h"
#include "teaching/tap/snapshot.h"
#include "teaching/tap/texture_state.h"
#include "teaching/tap/window.h"

/* A window that is never cleared keeps all that was ever drawn, but its record cannot. */
enum { MOST_CARRIED_BYTES = 8 << 20 };

const FrameRecord *journal_record(Journal *journal)
{
    uint32_t *counts = journal->record.counts;
    counts[TABLE_OF_DRAWS] = (uint32_t)journal->draws.count;
    counts[TABLE_OF_STATES] = (uint32_t)journal->states.count;
    counts[TABLE_OF_LIGHTINGS] = (uint32_t)journal->lightings.count;
    counts[TABLE_OF_RUNS] = (uint32_t)journal->runs.count;
    counts[TABLE_OF_VERTICES] = (uint32_t)journal->vertices.count;
    counts[TABLE_OF_INDICES] = (uint32_t)journal->indices.count;
    return &journal->record;
}

static uint64_t bytes_in(Journal *journal)
{
    return record_table_offset(journal_record(journal), TABLE_COUNT);
}

static void start_over(Journal *journal)
{
    journal->draws.count = journal->states.count = journal->lightings.count = 0;
    journal->runs.count = journal->vertices.count = journal->indices.count = 0;
    journal->record.clears_color = journal->record.clears_depth = false;
    journal->record.omissions &= 1U << OMITS_FRAMEBUFFERS;
    journal->is_swapped = false;
}

static void begin_frame(Journal *journal)
{
    if (journal->is_swapped || bytes_in(journal) > MOST_CARRIED_BYTES) {
        const OmissionSet lost = journal->is_swapped ? 0 : 1U << OMITS_EXCESS;
        start_over(journal);
        journal->record.omissions |= lost;
    }
    journal->record.window = window_place();
    journal->record.raster_color = real_vector(GL_CURRENT_RASTER_COLOR);
    real_drop_errors();
    journal->record.number++;
    journal->is_begun = true;
}

static Primitive primitive_of(GlChoice mode)
{
    if (mode == GL_POINTS) {
        return PRIMITIVE_POINTS;
    }
    return mode <= GL_LINE_STRIP ? PRIMITIVE_LINES : PRIMITIVE_TRIANGLES;
}

/* Each goes into its table unless the last there is the same. False when memory runs out. */
static bool add_state(Journal *journal, const StateRecord *state, const LightingRecord *lighting)
{
    const size_t states = journal->states.count;
    const size_t lightings = journal->lightings.count;
    return ((states > 0 && SAME_BYTES(journal->states.items[states - 1], *state)) ||
            ARRAY_APPEND(&journal->states, state, 1)) &&
           ((lightings > 0 && SAME_BYTES(journal->lightings.items[lightings - 1], *lighting)) ||
            ARRAY_APPEND(&journal->lightings, lighting, 1));
}

static bool continues(const DrawRecord *last, const Context *context, const Batch *batch,
                      Site list_site)
{
    const Journal *journal = &context->journal;
    return last->site == batch->site && last->list_site == list_site && last->kind == batch->kind &&
           last->primitive == primitive_of(batch->runs.items[0].mode) &&
           last->state + 1 == journal->states.count &&
           last->lighting + 1 == journal->lightings.count &&
           SAME_BYTES(last->modelview, context->snapshot.modelview) &&
           SAME_BYTES(last->faces, context->snapshot.faces);
}

/* The draw that the batch is to be a part of: the last, or a new one. NULL without memory. */
static DrawRecord *draw_for(Context *context, const Batch *batch, Site list_site)
{
    Journal *journal = &context->journal;
    const Snapshot *snapshot = &context->snapshot;
    const size_t count = journal->draws.count;
    if (count > 0 && continues(&journal->draws.items[count - 1], context, batch, list_site)) {
        return &journal->draws.items[count - 1];
    }
    const DrawRecord draw = {.kind = batch->kind,
                             .primitive = primitive_of(batch->runs.items[0].mode),
                             .call = call_name(batch->call),
                             .site = batch->site,
                             .list_site = list_site,
                             .state = (uint32_t)journal->states.count - 1,
                             .lighting = (uint32_t)journal->lightings.count - 1,
                             .modelview = snapshot->modelview,
                             .faces = {snapshot->faces[0], snapshot->faces[1]},
                             .is_by_library = batch->is_by_library,
                             .is_indexed = batch->is_indexed,
                             .first_run = (uint32_t)journal->runs.count,
                             .first_vertex = (uint32_t)journal->vertices.count};
    return ARRAY_PUSH(&journal->draws, draw) ? &journal->draws.items[count] : NULL;
}

/* A vertex in a display list takes what it lacks from the current one. Returns the attributes that
 * evaluators have given. */
static uint32_t finish_vertices(Context *context, VertexRecord *vertices, size_t count)
{
    const Vertex *current = &context->current.vertex;
    uint32_t given = 0;
    snapshot_complete_current(context);
    for (VertexRecord *record = vertices; record < vertices + count; record++) {
        if (!(record->known & HAS_COLOR)) {
            memcpy(record->vertex.color, current->color, sizeof current->color);
        }
        if (!(record->known & HAS_NORMAL)) {
            record->vertex.normal = current->normal;
        }
        if (!(record->known & HAS_TEXCOORD)) {
            record->vertex.texcoord = current->texcoord;
        }
        if (record->evaluation != EVALUATED_ALREADY && evaluators_refresh(context)) {
            given |= evaluators_apply(context->evaluators, record);
        }
    }
    return given;
}

/* A bitmap's vertices are given from the raster position. */
static void place_bitmap(VertexRecord *vertices, size_t count)
{
    const vec4s place = real_vector(GL_CURRENT_RASTER_POSITION);
    const vec4s color = real_vector(GL_CURRENT_RASTER_COLOR);
    for (VertexRecord *record = vertices; record < vertices + count; record++) {
        /* A position that should be whole may be a hair short, and drivers allow for that. */
        static const float HAIR = 1e-4F;
        vec3s *position = &record->vertex.position;
        *position = vec3_of(floorf(place.x + position->x + HAIR) + 0.5F,
                            floorf(place.y + position->y + HAIR) + 0.5F, place.z);
        color_to_bytes(color, record->vertex.color);
    }
}

static bool append(Context *context, const Batch *batch, Site list_site)
{
    Journal *journal = &context->journal;
    const size_t first = journal->vertices.count;
    const size_t count = batch->vertices.count;
    DrawRecord *draw = draw_for(context, batch, list_site);
    if (!draw || !ARRAY_RESERVE(&journal->runs, journal->runs.count + batch->runs.count) ||
        (batch->indices.count > 0 &&
         !ARRAY_APPEND(&journal->indices, batch->indices.items, batch->indices.count)) ||
        !ARRAY_APPEND(&journal->vertices, batch->vertices.items, count)) {
        return false;
    }
    for (size_t i = 0; i < batch->runs.count; i++) {
        RunRecord run = batch->runs.items[i];
        run.first += draw->vertex_count;
        if (run.first_index != NO_INDICES) {
            run.first_index += (uint32_t)(journal->indices.count - batch->indices.count);
        }
        journal->runs.items[journal->runs.count++] = run;
    }
    draw->run_count += (uint32_t)batch->runs.count;
    draw->vertex_count += (uint32_t)count;
    draw->given |= batch->given | context->given;
    context->given = 0;
    if (batch->kind == DRAW_OF_BITMAP) {
        place_bitmap(journal->vertices.items + first, count);
    } else if (batch->is_unfinished) {
        draw->given |= finish_vertices(context, journal->vertices.items + first, count);
    }
    return true;
}

static bool has_room_for(Journal *journal, const Batch *batch)
{
    const uint64_t bytes = (uint64_t)batch->vertices.count * sizeof(VertexRecord) +
                           (uint64_t)batch->indices.count * sizeof(uint32_t) +
                           (uint64_t)batch->runs.count * sizeof(RunRecord) + sizeof(DrawRecord) +
                           sizeof(StateRecord) + sizeof(LightingRecord);
    return bytes_in(journal) + bytes <= FRAME_SLOT_BYTES;
}

/* `state` is the snapshot's, or a changed copy of it. */
static void add_draw(Context *context, const Batch *batch, const StateRecord *state, Site list_site)
{
    Journal *journal = &context->journal;
    const bool is_own_state = state == &context->snapshot.state;
    const bool is_written =
        is_own_state && context->snapshot.is_in_journal && journal->states.count > 0;
    const bool is_added = has_room_for(journal, batch) &&
                          (is_written || add_state(journal, state, &context->snapshot.lighting)) &&
                          append(context, batch, list_site);
    context->snapshot.is_in_journal = is_added && is_own_state;
    journal->record.omissions |= is_added ? state->omissions : 1U << OMITS_EXCESS;
}

/* To clear a part of the window, or its depths alone, is to draw a rectangle. */
static void add_clearing(Context *context, const Batch *clear, Site list_site)
{
    const Rect window = context->journal.record.window;
    const float depth = real_vector(GL_DEPTH_CLEAR_VALUE).x;
    VertexRecord corners[4];
    RunRecord run = {GL_QUADS, 0, COUNT_OF(corners), NO_INDICES};
    for (size_t i = 0; i < COUNT_OF(corners); i++) {
        corners[i] =
            (VertexRecord){.vertex.position = {{i == 1 || i == 2 ? (float)window.width : 0,
                                                i >= 2 ? (float)window.height : 0, depth}}};
        color_to_bytes(real_vector(GL_COLOR_CLEAR_VALUE), corners[i].vertex.color);
    }
    Batch batch = *clear;
    batch.vertices = (VertexList){corners, COUNT_OF(corners), 0};
    batch.runs = (RunList){&run, 1, 0};

    StateRecord state = context->snapshot.state;
    Merging *merging = &state.manner.merging;
    merging->tests_alpha = merging->blends = false;
    merging->tests_depth = clear->cleared & GL_DEPTH_BUFFER_BIT;
    merging->depth_function = GL_ALWAYS;
    if (!(clear->cleared & GL_COLOR_BUFFER_BIT)) {
        memset(merging->writes_color, false, sizeof merging->writes_color);
    }
    state.omissions = 0;
    add_draw(context, &batch, &state, list_site);
}

static void clear(Context *context, const Batch *batch, Site list_site)
{
    Journal *journal = &context->journal;
    FrameRecord *record = &journal->record;
    const Merging *merging = &context->snapshot.state.manner.merging;
    const Rect whole = {0, 0, record->window.width, record->window.height};
    const bool is_whole =
        !merging->has_scissor || rect_equal(rect_intersection(merging->scissor, whole), whole);
    const bool has_color = batch->cleared & GL_COLOR_BUFFER_BIT;
    const bool has_depth = batch->cleared & GL_DEPTH_BUFFER_BIT;
    if (has_color && is_whole && !memchr(merging->writes_color, false, 3)) {
        start_over(journal);
        record->background = real_vector(GL_COLOR_CLEAR_VALUE);
        record->clears_color = true;
        record->clear_site = batch->site;
    } else if ((has_color || has_depth) && (!is_whole || has_color || journal->draws.count > 0)) {
        add_clearing(context, batch, list_site);
    }
    if (has_depth) {
        record->masks_depth = !merging->writes_depth;
        journal->has_depth_cleared |= merging->writes_depth;
    }
    if (has_depth && is_whole && journal->draws.count == 0) {
        record->cleared_depth = real_vector(GL_DEPTH_CLEAR_VALUE).x;
    }
}

/* A thing moves by its matrix, or else by its vertices. One that turns as well may only be going
 * round, and drifts only if its steps are all alike. */
static void follow_leader(Journal *journal, mat4s modelview, vec3s vertex)
{
    const Leader last = journal->leader;
    const vec4s own_step = glms_vec4(glms_vec3_sub(vertex, last.vertex), 0);
    const vec3s step = glms_vec3(SAME_BYTES(last.modelview, modelview)
                                     ? glms_mat4_mulv(modelview, own_step)
                                     : glms_vec4_sub(modelview.col[3], last.modelview.col[3]));
    const bool turns = !glms_vec4_eqv(modelview.col[0], last.modelview.col[0]) ||
                       !glms_vec4_eqv(modelview.col[1], last.modelview.col[1]);
    const bool is_straight = glms_vec3_distance(step, last.step) < 1e-3F * glms_vec3_norm(step);
    journal->record.drift = last.frame > 0 && (!turns || is_straight) ? step : glms_vec3_zero();
    journal->leader = (Leader){modelview, vertex, step, journal->record.number};
}

static void add_geometry(Context *context, const Batch *batch, Site list_site)
{
    Journal *journal = &context->journal;
    const StateRecord *own = &context->snapshot.state;
    if (batch->painted_term && !own->manner.light_model.painted_term) {
        StateRecord state = *own;
        state.manner.light_model.painted_term = batch->painted_term;
        state.manner.light_model.painted_face = GL_FRONT_AND_BACK;
        add_draw(context, batch, &state, list_site);
    } else {
        add_draw(context, batch, own, list_site);
    }
    if (batch->kind == DRAW_OF_GEOMETRY && journal->leader.frame != journal->record.number) {
        follow_leader(journal, context->snapshot.modelview,
                      batch->vertices.items[0].vertex.position);
    }
    journal->record.clears_depth |= journal->has_depth_cleared;
    journal->has_depth_cleared = false;
}

void journal_add(Context *context, const Batch *batch, Site list_site)
{
    Journal *journal = &context->journal;
    if (batch->kind != DRAW_OF_CLEARING && (batch->vertices.count == 0 || batch->runs.count == 0)) {
        return;
    }
    /* A call that the tap does not watch may have changed anything, and this limits the harm. */
    if (!journal->is_begun) {
        context->snapshot.stale |= CHANGES_ALL | CHANGES_ARRAYS;
        texture_state_begin_frame(context);
    }
    snapshot_refresh(context);
    if (context->snapshot.draws_elsewhere) {
        const bool is_texture = real_integer(GL_FRAMEBUFFER_BINDING) != 0;
        journal->record.omissions |= (OmissionSet)is_texture << OMITS_FRAMEBUFFERS;
        real_drop_errors();
        return;
    }
    if (!journal->is_begun) {
        begin_frame(journal);
    }
    journal->has_news = true;
    journal->record.needs_swap = context->snapshot.needs_swap;
    journal->record.last_site = list_site ? list_site : batch->site;
    if (batch->kind == DRAW_OF_CLEARING) {
        clear(context, batch, list_site);
    } else if (batch->kind == DRAW_OF_GEOMETRY || real_integer(GL_CURRENT_RASTER_POSITION_VALID)) {
        add_geometry(context, batch, list_site);
    }
}
