#include "teaching/calls/natives.h"

#include <string.h>

NATIVE(useShader)
{
    const Drawing *drawing = runner->drawing;
    if (drawing->pair && INT(0)) {
        shader_pair_use(drawing->pair, drawing->viewport->seconds);
    } else if (drawing->pair) {
        glUseProgram(0);
    }
}

NATIVE(setUniform)
{
    const ShaderPair *pair = runner->drawing->pair;
    if (pair) {
        glUniform1f(glGetUniformLocation(pair->program, a[0].text), FLOAT(1));
    }
}

NATIVE(drawOwnModel)
{
    (void)a;
    const OwnModel *model = runner->model;
    Sighting *sighting = runner->drawing->sighting;
    glPushClientAttrib(GL_CLIENT_VERTEX_ARRAY_BIT);
    if (runner->bound_buffer) {
        glBindBuffer(GL_ARRAY_BUFFER, 0);
    }
    glInterleavedArrays(GL_T2F_N3F_V3F, 0, model->items);
    glDrawArrays(GL_TRIANGLES, 0, (GLsizei)model->count);
    glPopClientAttrib();
    if (sighting && !runner->is_in_list) {
        sighting_add_array(sighting, GL_TRIANGLES, model->items, model->count);
    }
}

/* Takes one of %d, %5.2f, %g and %-8s from after its %. False if the value does not suit it. */
static bool format_one(const char **format, Value value, char *out, size_t size)
{
    const int side = **format == '-' ? -1 : 1;
    char *end = NULL;
    const int width = side * (int)(strtoul(*format + (side < 0), &end, 10) % 100);
    const int decimals = *end == '.' ? (int)(strtoul(end + 1, &end, 10) % 20) : 6;
    *format = end + (*end != '\0');
    if (*end == 's' && value.kind == VALUE_TEXT) {
        snprintf(out, size, "%*s", width, value.text);
    } else if (*end == 'd' && value.kind == VALUE_INT) {
        snprintf(out, size, "%*d", width, value_int(value));
    } else if ((*end == 'f' || *end == 'g') && value.kind == VALUE_FLOAT) {
        const bool looks_zero = *end == 'f' && fabs(value.number) < 0.5 * pow(10, -decimals);
        snprintf(out, size, *end == 'f' ? "%*.*f" : "%*.*g", width, decimals,
                 looks_zero ? 0 : value.number);
    } else {
        return false;
    }
    return true;
}

NATIVE(show)
{
    char *lines = runner->notes.lines;
    const char *format = a++->text;
    for (size_t used; (used = strlen(lines)) + 2 < sizeof runner->notes.lines;) {
        const char next = *format++;
        if (next != '%' || *format == '%') {
            format += next == '%';
            lines[used] = (char)(next ? next : '\n');
            lines[used + 1] = '\0';
        } else if (!format_one(&format, *a++, lines + used, sizeof runner->notes.lines - used)) {
            script_fail(runner->script,
                        "show takes an int for %%d, a float for %%f or %%g, and text for %%s");
            return;
        }
        if (!next) {
            return;
        }
    }
}

/* Where the matrices and the viewport now put it. False if that is not in the viewport. */
static bool find_on_screen(const Runner *runner, vec3s place, vec2s *pixel)
{
    View view;
    GLint box[4] = {0};
    vec2s point;
    glGetFloatv(GL_MODELVIEW_MATRIX, &view.eye_from_world.raw[0][0]);
    glGetFloatv(GL_PROJECTION_MATRIX, &view.clip_from_eye.raw[0][0]);
    glGetIntegerv(GL_VIEWPORT, box);
    const bool is_ahead = view_project(view, place, &point);
    *pixel = (vec2s){
        {(float)box[0] + (1 + point.x) / 2 * (float)box[2],
         (float)(runner->drawing->viewport->height - box[1]) - (1 + point.y) / 2 * (float)box[3]}};
    return is_ahead && fabsf(point.x) <= 1.001F && fabsf(point.y) <= 1.001F;
}

static void add_mark(Runner *runner, const Value *a, bool is_handle)
{
    static const float NUDGE = 0.01F;
    const vec3s place = vec3_of(FLOAT(0), FLOAT(1), FLOAT(2));
    Mark mark = {.is_handle = is_handle};
    if (runner->is_in_begin) {
        script_fail(runner->script, "this cannot go between glBegin and glEnd");
    } else if (runner->notes.mark_count < MOST_MARKS && find_on_screen(runner, place, &mark.at)) {
        for (size_t axis = 0; axis < 2; axis++) {
            vec3s beside = place;
            beside.raw[axis] += NUDGE;
            find_on_screen(runner, beside, &mark.along[axis]);
            mark.along[axis] = glms_vec2_divs(glms_vec2_sub(mark.along[axis], mark.at), NUDGE);
        }
        snprintf(mark.text, sizeof mark.text, "%s", a[3].text);
        runner->notes.marks[runner->notes.mark_count++] = mark;
    }
}

NATIVE(label)
{
    add_mark(runner, a, false);
}

NATIVE(handle)
{
    add_mark(runner, a, true);
}

/* clang-format off */
#define ARITHMETIC(X) \
    X(sin, "n", a[0].number) X(cos, "n", a[0].number) X(tan, "n", a[0].number) \
    X(asin, "n", a[0].number) X(acos, "n", a[0].number) X(sqrt, "n", a[0].number) \
    X(exp, "n", a[0].number) X(log, "n", a[0].number) X(fabs, "n", a[0].number) \
    X(floor, "n", a[0].number) X(ceil, "n", a[0].number) \
    X(atan2, "nn", a[0].number, a[1].number) X(pow, "nn", a[0].number, a[1].number) \
    X(hypot, "nn", a[0].number, a[1].number) X(fmod, "nn", a[0].number, a[1].number) \
    X(fmin, "nn", a[0].number, a[1].number) X(fmax, "nn", a[0].number, a[1].number)

#define DEFINE(name, parameters, ...) \
    static double call_##name(void *host, const Value *a) { (void)host; return name(__VA_ARGS__); }
#define LIST(name, parameters, ...) \
    {#name, parameters, call_##name, 0, false}, {#name "f", parameters, call_##name, 0, false},

ARITHMETIC(DEFINE)

const Native OWN_NATIVES[] = {
    ARITHMETIC(LIST)
    {"useShader", "n", call_useShader, 11, false},
    {"setUniform", "tn", call_setUniform, 11, false},
    {"drawOwnModel", "", call_drawOwnModel, 11, false},
    {"show", "t.", call_show, 0, false},
    {"label", "nnnt", call_label, 11, false},
    {"handle", "nnnt", call_handle, 11, false},
    {0},
};
/* clang-format on */
