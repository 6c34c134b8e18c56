/* Puts in words the faults that the tap has seen in calls. */
#include "teaching/findings/checks.h"

#include "base/core/unicode.h"
#include "render/gpu/gl.h"

typedef struct Cause {
    GLenum error;
    const char *calls; /* the start of their names; "gl" is any */
    const char *why, *mend;
} Cause;

/* The first that fits counts. */
/* clang-format off */
static const Cause CAUSES[] = {
    {GL_INVALID_ENUM, "glEnableClientState", "that is no array", "Name one such as GL_VERTEX_ARRAY"},
    {GL_INVALID_ENUM, "glEnable", "that is nothing that can be switched on", "Name a switch such as GL_DEPTH_TEST or GL_LIGHT0"},
    {GL_INVALID_ENUM, "glBegin", "that is no primitive", "Name one such as GL_LINES or GL_TRIANGLES, with its S"},
    {GL_INVALID_ENUM, "glMatrixMode", "that is no stack", "Name GL_MODELVIEW, GL_PROJECTION or GL_TEXTURE"},
    {GL_INVALID_ENUM, "glLightModel", "the light model has no such single value", "Use glLightModelfv for GL_LIGHT_MODEL_AMBIENT"},
    {GL_INVALID_ENUM, "glLight", "it does not know that light or that value", "Name GL_LIGHT0 to GL_LIGHT7, and use glLightfv for a colour or a position"},
    {GL_INVALID_ENUM, "glMaterial", "it does not know that face or that value", "Name a face such as GL_FRONT, and use glMaterialfv for a colour"},
    {GL_INVALID_ENUM, "glTexParameter", "that parameter cannot have that value", "Check both; GL_TEXTURE_MAG_FILTER takes only GL_NEAREST or GL_LINEAR"},
    {GL_INVALID_ENUM, "glTexEnv", "it does not know one of those names", "Write glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, mode)"},
    {GL_INVALID_ENUM, "glDrawElements", "that is no primitive, or no type for indices", "Give indices as GL_UNSIGNED_INT, GL_UNSIGNED_SHORT or GL_UNSIGNED_BYTE"},
    {GL_INVALID_ENUM, "gl", "one of its GL_ names is not one that it takes", "Compare its arguments with its manual page"},
    {GL_INVALID_VALUE, "glClear", "that is no set of buffers", "Join GL_COLOR_BUFFER_BIT and GL_DEPTH_BUFFER_BIT with |"},
    {GL_INVALID_VALUE, "glOrtho", "the volume has no width, height or depth", "Make left and right, bottom and top, and near and far differ"},
    {GL_INVALID_VALUE, "glFrustum", "the frustum has no width, height or depth", "Make each pair of planes differ, with near and far above 0"},
    {GL_INVALID_VALUE, "glMaterial", "the shininess is out of range", "Give it one from 0 to 128"},
    {GL_INVALID_VALUE, "glLight", "that value is out of range", "Keep a spot's cutoff from 0 to 90, and its exponent from 0 to 128"},
    {GL_INVALID_VALUE, "glLineWidth", "the width is not above 0", "Give it 1 or more"},
    {GL_INVALID_VALUE, "glPointSize", "the size is not above 0", "Give it 1 or more"},
    {GL_INVALID_VALUE, "glTexImage", "the size, the border or the internal format is not allowed", "Check that the image has loaded, and give a border of 0"},
    {GL_INVALID_VALUE, "glNewList", "no list has the name 0", "Get a name from glGenLists(1), once the window is there"},
    {GL_INVALID_VALUE, "gl", "one of its numbers is out of range", "Compare its arguments with its manual page"},
    {GL_INVALID_OPERATION, "glEndList", "no list is being made", "Call glNewList before it"},
    {GL_INVALID_OPERATION, "glEnd", "no glBegin is open", "Call glBegin before it"},
    {GL_INVALID_OPERATION, "glNewList", "another list is still being made", "Call glEndList before it"},
    {GL_INVALID_OPERATION, "glUniform", "no program is in use, or that uniform has another type", "Call glUseProgram first, and match the call to the type"},
    {GL_INVALID_OPERATION, "glUseProgram", "that program has not been linked", "Call glLinkProgram first"},
    {GL_INVALID_OPERATION, "glCallList", "a call in the list is not allowed where it stands", "Look there for a change of state between glBegin and glEnd"},
    {GL_INVALID_OPERATION, "gl", "it is not allowed in the present state", "See what its manual page asks for first"},
    {GL_STACK_OVERFLOW, "gl", "the stack is full", "Match each push with a pop"},
    {GL_STACK_UNDERFLOW, "gl", "the stack is empty", "Match each pop with a push"},
    {GL_OUT_OF_MEMORY, "gl", "the card has no room", "Make textures and lists once, and not in every frame"},
};
/* clang-format on */

static const char *error_name(GLenum error)
{
    static const char *const NAMES[] = {"GL_INVALID_ENUM",
                                        "GL_INVALID_VALUE",
                                        "GL_INVALID_OPERATION",
                                        "GL_STACK_OVERFLOW",
                                        "GL_STACK_UNDERFLOW",
                                        "GL_OUT_OF_MEMORY",
                                        "GL_INVALID_FRAMEBUFFER_OPERATION"};
    return error - GL_INVALID_ENUM < COUNT_OF(NAMES) ? NAMES[error - GL_INVALID_ENUM] : "an error";
}

static Cause cause_of(GLenum error, const char *call)
{
    for (const Cause *cause = CAUSES; cause < CAUSES + COUNT_OF(CAUSES); cause++) {
        if (cause->error == error && span_starts_with(span_of(call), cause->calls)) {
            return *cause;
        }
    }
    return (Cause){.why = "OpenGL cannot carry it out", .mend = "See its manual page"};
}

static void add_error(const Fault *fault, const char *call, Findings *findings)
{
    const bool is_of_matrices =
        strcmp(call, "glPushMatrix") == 0 || strcmp(call, "glPopMatrix") == 0;
    const Cause cause = cause_of(fault->code, call);
    if (is_of_matrices && fault->code == GL_STACK_UNDERFLOW) {
        findings_add(findings, FINDING_MATRIX_STACK, fault->site,
                     "glPopMatrix finds nothing to pop, so earlier transforms are never undone. "
                     "Call glPushMatrix() before them, on the same stack");
    } else if (is_of_matrices && !findings_have(findings, FINDING_MATRIX_STACK)) {
        findings_add(findings, FINDING_MATRIX_STACK, fault->site,
                     "glPushMatrix finds the stack full, because pushes are not all popped. Match "
                     "each with a glPopMatrix()");
    } else if (!is_of_matrices && !findings_have(findings, FINDING_SHADER_ERROR)) {
        findings_add(findings, FINDING_GL_ERROR, fault->site, "%s fails with %s: %s. %s", call,
                     error_name(fault->code), cause.why, cause.mend);
    }
}

/* On one line. */
static void add_log(const Fault *fault, Findings *findings)
{
    char log[400];
    char lines[sizeof fault->log];
    memcpy(lines, fault->log, sizeof lines);
    const Span text = span_trim(span_before((Span){lines, lines + sizeof lines}, '\0'));
    for (size_t i = 0; i < sizeof lines; i++) {
        if (is_blank(lines[i])) {
            lines[i] = ' ';
        }
    }
    unicode_copy_printable(text, log, sizeof log);
    if (fault->kind == FAULT_COMPILING) {
        findings_add(findings, FINDING_SHADER_ERROR, fault->site,
                     "a shader does not compile: \"%s\". Mend that line of the shader, and print "
                     "glGetShaderInfoLog to see such messages yourself",
                     log);
    } else if (!findings_have(findings, FINDING_SHADER_ERROR)) {
        findings_add(findings, FINDING_SHADER_ERROR, fault->site,
                     "the shaders do not link: \"%s\". Make them agree, and print "
                     "glGetProgramInfoLog to see such messages yourself",
                     log);
    }
}

static void add_matrix_fault(const Fault *fault, const char *call, Findings *findings)
{
    const char *stack = fault->code == GL_PROJECTION ? "projection" : "modelview";
    if (fault->kind == FAULT_NEAR_PLANE) {
        findings_add(
            findings, FINDING_NEAR_PLANE, fault->site,
            "%s has its near plane at %g, and a perspective needs one in front of the eye. "
            "Give %s a near distance above 0, such as 0.1",
            call, fault->value, call);
    } else if (fault->kind == FAULT_SECOND_LENS) {
        findings_add(findings, FINDING_MATRIX_STACK, fault->site,
                     "%s multiplies a perspective by the one that is there already. Call "
                     "glLoadIdentity() before it",
                     call);
    } else if (fault->kind == FAULT_UNPOPPED) {
        findings_add(findings, FINDING_MATRIX_STACK, fault->site,
                     "a glPushMatrix is never popped, so its transforms carry on and the %s stack "
                     "grows with each frame. Call glPopMatrix() after what it is for",
                     stack);
    } else {
        findings_add(findings, FINDING_MATRIX_STACK, fault->site,
                     "the %s matrix is multiplied onto the last frame's, so it grows from frame to "
                     "frame. Call glLoadIdentity() first, or put glPushMatrix() and glPopMatrix() "
                     "round it",
                     stack);
    }
}

static void add_fault(const Fault *fault, bool has_unended, Findings *findings)
{
    char call[sizeof fault->call.text];
    unicode_copy_printable(
        span_before((Span){fault->call.text, fault->call.text + sizeof call}, '\0'), call,
        sizeof call);
    switch (fault->kind) {
    case FAULT_GL_ERROR:
        add_error(fault, call, findings);
        break;
    case FAULT_EARLIER_ERROR:
        if (!findings_have(findings, FINDING_SHADER_ERROR)) {
            findings_add(findings, FINDING_GL_ERROR, fault->site,
                         "%s finds that a call just before it has failed with %s: %s. Call "
                         "glGetError() after each of those to see which",
                         call, error_name(fault->code), cause_of(fault->code, "gl").why);
        }
        break;
    case FAULT_IN_PRIMITIVE:
        if (!has_unended) {
            findings_add(findings, FINDING_GL_ERROR, fault->site,
                         "%s fails with GL_INVALID_OPERATION: it stands between glBegin and glEnd, "
                         "where only vertices and their attributes may. Move it before glBegin, or "
                         "call glEnd() first",
                         call);
        }
        break;
    case FAULT_UNENDED:
        findings_add(findings, FINDING_GL_ERROR, fault->site,
                     "a glBegin is never ended, so the calls after it fail with "
                     "GL_INVALID_OPERATION. Call glEnd() after its last vertex");
        break;
    case FAULT_UNENDED_LIST:
        findings_add(findings, FINDING_GL_ERROR, fault->site,
                     "a glNewList is never ended, so all that comes after it goes into the list, "
                     "and is not drawn. Call glEndList() after its last call");
        break;
    case FAULT_NO_WINDOW:
        findings_add(findings, FINDING_GL_ERROR, fault->site,
                     "%s does nothing, because there is no window yet. Move it after "
                     "glutCreateWindow",
                     call);
        break;
    case FAULT_COMPILING:
    case FAULT_LINKING:
        add_log(fault, findings);
        break;
    case FAULT_NEAR_PLANE:
    case FAULT_SECOND_LENS:
    case FAULT_UNPOPPED:
    case FAULT_GROWING:
        add_matrix_fault(fault, call, findings);
        break;
    }
}

void check_calls(const Fault *faults, size_t count, Findings *findings)
{
    bool has_unended = false;
    for (size_t i = 0; i < count; i++) {
        has_unended |= faults[i].kind == FAULT_UNENDED;
    }
    for (size_t i = 0; i < count; i++) {
        if (!faults[i].is_withdrawn) {
            add_fault(&faults[i], has_unended, findings);
        }
    }
}
