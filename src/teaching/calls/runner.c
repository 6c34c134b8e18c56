#include "teaching/calls/runner.h"

#include "render/gpu/vertex_arrays.h"
#include "teaching/calls/fresh_state.h"
#include "teaching/calls/natives.h"
#include "teaching/script/evaluate.h"

#include <stdlib.h>
#include <string.h>

/* export.c.in has the same. The last are taken there or by math.h, so no helper may have them. */
static const char GIVEN[] =
    "int width, height, shaded; float seconds; float eye[3], view[16], background[4];"
    "const float PI = 3.14159265, *ownModel; const int ownModelCount, T = GL_TEXTURE_2D;"
    "int ambientLight, orbit, shaderProgram, corner, cornerLine, onDisplay, onKey, onArrow,"
    "attachShader, main, y0, y1, yn, j0, j1, jn, gamma, round, index, time;";

static const Native *find_function(Span name)
{
    const Native *const tables[] = {GL_NATIVES, OWN_NATIVES};
    for (size_t i = 0; i < COUNT_OF(tables); i++) {
        for (const Native *native = tables[i]; native->name; native++) {
            if (span_equals(name, span_of(native->name))) {
                return native;
            }
        }
    }
    return NULL;
}

static void record(Runner *runner, const Native *native, const Value *arguments)
{
    Tape *tape = runner->drawing->tape;
    bool has_room = ARRAY_PUSH(tape, (TapeEntry){.native = native});
    for (size_t i = 0; has_room && native->parameters[i]; i++) {
        has_room = ARRAY_PUSH(tape, (TapeEntry){.argument = arguments[i]});
    }
    if (!has_room) {
        script_fail(runner->script, "out of memory");
    }
}

static void play(Runner *runner, const Tape *tape)
{
    for (size_t at = 0; at < tape->count; at += 1 + strlen(tape->items[at].native->parameters)) {
        tape->items[at].native->call(runner, &tape->items[at + 1].argument);
    }
}

static double invoke(void *host, const Native *native, const Value *arguments)
{
    Runner *runner = host;
    if (!runner->drawing) {
        script_fail(runner->script, "%s can only be called in a function", native->name);
        return 0;
    }
    if (native->gl_version > runner->drawing->gl_version || runner->missing_version) {
        runner->missing_version = int_max(runner->missing_version, native->gl_version);
        return native->gl_version == 0 ? native->call(runner, arguments) : 0;
    }
    if (native->gl_version > 0 && runner->drawing->tape) {
        record(runner, native, arguments);
    }
    const double result = native->call(runner, arguments);
    const GLenum error =
        native->gl_version > 0 && !runner->is_in_begin ? glGetError() : GL_NO_ERROR;
    if (error != GL_NO_ERROR && !runner->has_warned) {
        report_warning(runner->drawing->report, script_place(runner->script),
                       "OpenGL refuses this %s: %s", native->name,
                       (const char *)gluErrorString(error));
        runner->has_warned = true;
    }
    return result;
}

static bool add_listed(Runner *runner, const Lesson *lesson, Span code, Place start, Report *report)
{
    Listing listing = {.text = {0}};
    const bool is_added = listing_make(&listing, lesson, code, start, report) &&
                          script_add(runner->script, listing_span(&listing), start, report);
    listing_release(&listing);
    return is_added;
}

static void give_model(Runner *runner)
{
    const OwnModel *model = runner->model;
    if (model->count > 0 && model->count < INT32_MAX / sizeof(PlainVertex)) {
        *script_global(runner->script, "ownModel") =
            (Value){.kind = VALUE_FLOATS,
                    .cells = (Cell *)(void *)model->items,
                    .count = (uint32_t)(model->count * sizeof(PlainVertex) / sizeof(Cell))};
        script_global(runner->script, "ownModelCount")->cells->whole = (int32_t)model->count;
    }
}

static void delete_objects(Runner *runner)
{
    for (size_t i = 0; i < runner->objects.count; i++) {
        const GlObject *object = &runner->objects.items[i];
        if (object->kind == OBJECT_LIST) {
            glDeleteLists(object->name, 1);
        } else if (object->kind == OBJECT_TEXTURE) {
            glDeleteTextures(1, &object->name);
        } else {
            glDeleteBuffers(1, &object->name);
        }
    }
    free(runner->objects.items);
}

/* Leaves the runner with a script of the toolbox alone, which is parsed only the first time. */
static bool start_over(Runner *runner, const Lesson *lesson, Span toolbox, const char *toolbox_path,
                       Report *report)
{
    static const Library LIBRARY = {find_function, gl_constant_find, invoke};
    delete_objects(runner);
    Script *script = runner->script;
    memset(runner, 0, sizeof *runner);
    runner->script = script;
    if (runner->script) {
        script_rewind(runner->script);
        return true;
    }
    runner->script = script_create(&LIBRARY, runner);
    if (!runner->script) {
        return report_out_of_memory(report, NOWHERE);
    }
    const bool is_added = script_add(runner->script, span_of(GIVEN), NOWHERE, report) &&
                          add_listed(runner, lesson, toolbox, (Place){toolbox_path, 1}, report);
    script_mark(runner->script);
    return is_added;
}

static bool add_calls(Runner *runner, const Listing *calls, Place start, Report *report)
{
    Text draw = {0};
    const bool is_wrapped = text_append(&draw, span_of("void draw(void) {")) &&
                            text_append(&draw, listing_span(calls)) &&
                            text_append(&draw, span_of("\n}"));
    const bool is_added =
        is_wrapped
            ? script_add(runner->script, (Span){draw.items, draw.items + draw.count}, start, report)
            : report_out_of_memory(report, NOWHERE);
    free(draw.items);
    return is_added;
}

bool runner_build(Runner *runner, const Lesson *lesson, const Listing *calls, Span toolbox,
                  const char *toolbox_path, const OwnModel *model, Report *report)
{
    const char *path = lesson->path.text;
    const bool is_built = start_over(runner, lesson, toolbox, toolbox_path, report) &&
                          add_listed(runner, lesson, span_of(lesson->helpers.text),
                                     (Place){path, lesson->helpers.line}, report) &&
                          add_calls(runner, calls, (Place){path, lesson->calls.line}, report);
    if (is_built) {
        runner->model = model;
        give_model(runner);
    } else {
        runner_release(runner);
    }
    return is_built;
}

View runner_view(const Viewport *viewport)
{
    enum { DEPTH_RANGE = 20 };
    const Camera *camera = &viewport->camera;
    return (View){camera_eye_from_world(camera),
                  camera_clip_from_eye(camera, viewport_aspect(viewport),
                                       camera->distance / DEPTH_RANGE,
                                       camera->distance * DEPTH_RANGE)};
}

static void give(Runner *runner, const char *name, const void *cells)
{
    const Value *global = script_global(runner->script, name);
    memcpy(global->cells, cells, global->count * sizeof(Cell));
}

/* What the exported program's display function does before it draws. */
static void begin_picture(Runner *runner)
{
    const Drawing *drawing = runner->drawing;
    const Viewport *viewport = drawing->viewport;
    const Rect whole = {0, 0, viewport->width, viewport->height};
    const View view =
        view_crop(runner_view(viewport), whole.width, whole.height, whole, viewport->jitter);
    give(runner, "width", &whole.width);
    give(runner, "height", &whole.height);
    give(runner, "shaded", &(int32_t){drawing->pair != NULL});
    give(runner, "seconds", &(float){(float)viewport->seconds});
    give(runner, "eye", camera_position(&viewport->camera).raw);
    give(runner, "view", view.eye_from_world.raw);
    give(runner, "background", glms_vec4(viewport->background, 1).raw);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, glms_vec4(drawing->ambient, 1).raw);
    native_polygon_mode(runner, GL_FRONT_AND_BACK,
                        vertex_arrays_polygon_mode(drawing->settings->style));
    gl_load_matrix(GL_PROJECTION, view.clip_from_eye);
    gl_load_matrix(GL_MODELVIEW, glms_mat4_mul(view.eye_from_world, drawing->light_turn));
    script_call(runner->script, "beginPicture", drawing->report);
    gl_load_matrix(GL_MODELVIEW, view.eye_from_world);
}

static void switch_off_terms(const Settings *settings)
{
    static const GLfloat BLACK[] = {0, 0, 0, 1};
    if (settings->hides_term[TERM_AMBIENT]) {
        glLightModelfv(GL_LIGHT_MODEL_AMBIENT, BLACK);
    }
    if (settings->hides_term[TERM_DIFFUSE] || settings->stage == STAGE_DIM) {
        glLightfv(GL_LIGHT0, GL_DIFFUSE, BLACK);
    }
    if (settings->hides_term[TERM_SPECULAR] || settings->stage == STAGE_DIM) {
        glLightfv(GL_LIGHT0, GL_SPECULAR, BLACK);
    }
}

static void close_what_is_open(Runner *runner)
{
    if (runner->is_in_begin) {
        script_fail(runner->script, "the last glBegin has had no glEnd");
        glEnd();
    }
    if (runner->is_in_list) {
        script_fail(runner->script, "the last glNewList has had no glEndList");
        glEndList();
    }
    for (; runner->pushed_attributes > 0; runner->pushed_attributes--) {
        glPopAttrib();
    }
    if (runner->drawing->pair) {
        glUseProgram(0);
    }
    runner->is_in_begin = runner->is_in_list = false;
    runner->bound_buffer = 0;
    runner->arrays.stride = 0;
}

bool runner_draw(Runner *runner, const Drawing *drawing)
{
    const vec3s background = drawing->viewport->background;
    const bool is_playing = drawing->tape && drawing->tape->count > 0;
    Drawing untaped = *drawing;
    untaped.tape = NULL;
    fresh_state_begin(drawing->gl_version);
    glViewport(0, 0, drawing->viewport->width, drawing->viewport->height);
    glClearColor(background.x, background.y, background.z, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    runner->notes = (Notes){.mark_count = 0};
    runner->drawing = &untaped;
    bool is_drawn = runner->script != NULL;
    if (is_drawn) {
        begin_picture(runner);
        switch_off_terms(drawing->settings);
        runner->drawing = drawing;
        if (is_playing) {
            play(runner, drawing->tape);
        } else {
            is_drawn = script_call(runner->script, "draw", drawing->report);
        }
        close_what_is_open(runner);
    }
    runner->drawing = NULL;
    fresh_state_end(drawing->gl_version);
    return is_drawn && !report_failed(drawing->report);
}

void runner_release(Runner *runner)
{
    delete_objects(runner);
    script_release(runner->script);
    *runner = (Runner){.script = NULL};
}
