/* The calls that work on the matrix stacks. */
#include "teaching/tap/audit.h"
#include "teaching/tap/signature.h"

#include <GL/glu.h>

/* False if it was not carried out now. */
static bool end_matrix_call(const Call *call, Changes changes)
{
    const bool is_done = call_end(call, CHANGES_MATRICES | changes) && call_is_live(call);
    if (is_done) {
        audit_call(call, changes);
    }
    return is_done;
}

void glPushMatrix(void)
{
    const Call call = call_begin("glPushMatrix", CALLER);
    REAL(glPushMatrix)();
    end_matrix_call(&call, PUSHES_MATRIX);
}

void glPopMatrix(void)
{
    const Call call = call_begin("glPopMatrix", CALLER);
    REAL(glPopMatrix)();
    end_matrix_call(&call, POPS_MATRIX);
}

static bool is_on_projection_stack(void)
{
    return real_choice(GL_MATRIX_MODE) == GL_PROJECTION;
}

void glLoadIdentity(void)
{
    const Call call = call_begin("glLoadIdentity", CALLER);
    REAL(glLoadIdentity)();
    if (end_matrix_call(&call, LOADS_MATRIX)) {
        LensFate *fate = &call.context->snapshot.state.lens_fate;
        *fate = *fate == LENS_SET && is_on_projection_stack() ? LENS_WIPED : *fate;
    }
}

static void after_load(const Call *call)
{
    end_matrix_call(call, LOADS_MATRIX);
}

static void after_multiply(const Call *call)
{
    end_matrix_call(call, MULTIPLIES_MATRIX);
}

static void end_lens_call(const Call *call, LensFate fate)
{
    if (end_matrix_call(call, AIMS_CAMERA) && is_on_projection_stack()) {
        call->context->snapshot.state.lens_fate = fate;
    }
}

static void after_lens(const Call *call)
{
    end_lens_call(call, LENS_SET);
}

#define MATRIX_CALL(after, name, ...)                \
    void name(PARAMETERS(__VA_ARGS__))               \
    {                                                \
        const Call call = call_begin(#name, CALLER); \
        REAL(name)(ARGUMENTS(__VA_ARGS__));          \
        after(&call);                                \
    }

MATRIX_CALL(after_load, glLoadMatrixf, const GLfloat *)
MATRIX_CALL(after_load, glLoadMatrixd, const GLdouble *)
MATRIX_CALL(after_multiply, glMultMatrixf, const GLfloat *)
MATRIX_CALL(after_multiply, glMultMatrixd, const GLdouble *)
MATRIX_CALL(after_multiply, glTranslatef, GLfloat, GLfloat, GLfloat)
MATRIX_CALL(after_multiply, glTranslated, GLdouble, GLdouble, GLdouble)
MATRIX_CALL(after_multiply, glScalef, GLfloat, GLfloat, GLfloat)
MATRIX_CALL(after_multiply, glScaled, GLdouble, GLdouble, GLdouble)
MATRIX_CALL(after_multiply, glRotatef, GLfloat, GLfloat, GLfloat, GLfloat)
MATRIX_CALL(after_multiply, glRotated, GLdouble, GLdouble, GLdouble, GLdouble)
MATRIX_CALL(after_lens, glOrtho, GLdouble, GLdouble, GLdouble, GLdouble, GLdouble, GLdouble)

#define TRANSPOSED_CALL(after, name, T)              \
    void name(const T m[16])                         \
    {                                                \
        const Call call = call_begin(#name, CALLER); \
        REAL(name)(m);                               \
        after(&call);                                \
    }

TRANSPOSED_CALL(after_load, glLoadTransposeMatrixf, GLfloat)
TRANSPOSED_CALL(after_load, glLoadTransposeMatrixd, GLdouble)
TRANSPOSED_CALL(after_multiply, glMultTransposeMatrixf, GLfloat)
TRANSPOSED_CALL(after_multiply, glMultTransposeMatrixd, GLdouble)

static bool is_in_perspective(void)
{
    const mat4s matrix = real_matrix(GL_PROJECTION_MATRIX);
    return is_on_projection_stack() && (matrix.m03 != 0 || matrix.m13 != 0 || matrix.m23 != 0);
}

static void check_perspective(const Call *call, double near_distance)
{
    const bool is_too_near = !(near_distance > 0);
    if (call->context && (is_too_near || (call_is_live(call) && is_in_perspective()))) {
        faults_note(&(Fault){is_too_near ? FAULT_NEAR_PLANE : FAULT_SECOND_LENS,
                             call_name(call->name), call_site(call),
                             .value = (float)near_distance});
    }
}

void glFrustum(GLdouble left, GLdouble right, GLdouble bottom, GLdouble top, GLdouble near_val,
               GLdouble far_val)
{
    const Call call = call_begin("glFrustum", CALLER);
    check_perspective(&call, near_val);
    REAL(glFrustum)(left, right, bottom, top, near_val, far_val);
    if (call_is_live(&call) && !(near_val > 0)) {
        faults_take_error(call.context); /* it has been explained better */
    }
    after_lens(&call);
}

void gluPerspective(GLdouble fovy, GLdouble aspect, GLdouble zNear, GLdouble zFar)
{
    const Call call = call_begin("gluPerspective", CALLER);
    check_perspective(&call, zNear);
    REAL(gluPerspective)(fovy, aspect, zNear, zFar);
    end_lens_call(&call, fovy == 0 || aspect == 0 || zNear == zFar ? LENS_REFUSED : LENS_SET);
}

void gluLookAt(GLdouble eyeX, GLdouble eyeY, GLdouble eyeZ, GLdouble centerX, GLdouble centerY,
               GLdouble centerZ, GLdouble upX, GLdouble upY, GLdouble upZ)
{
    const Call call = call_begin("gluLookAt", CALLER);
    REAL(gluLookAt)(eyeX, eyeY, eyeZ, centerX, centerY, centerZ, upX, upY, upZ);
    if (end_matrix_call(&call, AIMS_CAMERA)) {
        StateRecord *state = &call.context->snapshot.state;
        state->look_site = call_site(&call);
        state->looked_at = real_matrix(GL_MODELVIEW_MATRIX);
        state->up = vec3_of((float)upX, (float)upY, (float)upZ);
    }
}
