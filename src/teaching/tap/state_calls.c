/* The calls that only set state. Each is passed on, checked for an error, and noted for what it may
 * have changed. One that is not here still works, but an error in it is put down to its neighbour.
 */
#include "teaching/tap/faults.h"
#include "teaching/tap/signature.h"
#include "teaching/tap/texture_state.h"

#define WATCHED(name, ending, ...)                   \
    void name(PARAMETERS(__VA_ARGS__))               \
    {                                                \
        const Call call = call_begin(#name, CALLER); \
        REAL(name)(ARGUMENTS(__VA_ARGS__));          \
        ending;                                      \
    }

#define STATE_CALL(changes, name, ...) WATCHED(name, call_end(&call, changes), __VA_ARGS__)
#define IMAGE_CALL(name, ...) WATCHED(name, end_image_call(&call), __VA_ARGS__)
#define OMITTED_CALL(omission, name, ...) WATCHED(name, end_omitted(&call, omission), __VA_ARGS__)

static void end_image_call(const Call *call)
{
    const bool is_live = call_is_live(call) && !context_is_compiling(call->context);
    if (call_end(call, is_live ? CHANGES_TEXTURE : CHANGES_IMAGE) && is_live) {
        texture_state_forget_bound(call->context);
    }
}

static void end_omitted(const Call *call, Omission omission)
{
    if (call_end(call, CHANGES_UNRECORDED)) {
        context_omit(call->context, omission);
    }
}

/* clang-format off */
STATE_CALL(CHANGES_ALL, glDisable, GLenum)

STATE_CALL(CHANGES_LIGHTS, glLightf, GLenum, GLenum, GLfloat)
STATE_CALL(CHANGES_LIGHTS, glLighti, GLenum, GLenum, GLint)
STATE_CALL(CHANGES_LIGHTS, glLightfv, GLenum, GLenum, const GLfloat *)
STATE_CALL(CHANGES_LIGHTS, glLightiv, GLenum, GLenum, const GLint *)

STATE_CALL(CHANGES_LIGHTS | CHANGES_MANNER, glLightModelf, GLenum, GLfloat)
STATE_CALL(CHANGES_LIGHTS | CHANGES_MANNER, glLightModeli, GLenum, GLint)
STATE_CALL(CHANGES_LIGHTS | CHANGES_MANNER, glLightModelfv, GLenum, const GLfloat *)
STATE_CALL(CHANGES_LIGHTS | CHANGES_MANNER, glLightModeliv, GLenum, const GLint *)

STATE_CALL(CHANGES_MATERIAL | CHANGES_MANNER, glColorMaterial, GLenum, GLenum)

STATE_CALL(CHANGES_MANNER, glViewport, GLint, GLint, GLsizei, GLsizei)
STATE_CALL(CHANGES_MANNER, glScissor, GLint, GLint, GLsizei, GLsizei)
STATE_CALL(CHANGES_MANNER, glDepthRange, GLclampd, GLclampd)
STATE_CALL(CHANGES_MANNER, glDepthFunc, GLenum)
STATE_CALL(CHANGES_MANNER, glDepthMask, GLboolean)
STATE_CALL(CHANGES_MANNER, glColorMask, GLboolean, GLboolean, GLboolean, GLboolean)
STATE_CALL(CHANGES_MANNER, glAlphaFunc, GLenum, GLclampf)
STATE_CALL(CHANGES_MANNER, glBlendFunc, GLenum, GLenum)
STATE_CALL(CHANGES_MANNER, glBlendFuncSeparate, GLenum, GLenum, GLenum, GLenum)
STATE_CALL(CHANGES_MANNER, glBlendEquation, GLenum)
STATE_CALL(CHANGES_MANNER, glShadeModel, GLenum)
STATE_CALL(CHANGES_MANNER, glCullFace, GLenum)
STATE_CALL(CHANGES_MANNER, glFrontFace, GLenum)
STATE_CALL(CHANGES_MANNER, glPolygonMode, GLenum, GLenum)
STATE_CALL(CHANGES_MANNER, glPolygonOffset, GLfloat, GLfloat)
STATE_CALL(CHANGES_MANNER, glLineWidth, GLfloat)
STATE_CALL(CHANGES_MANNER, glLineStipple, GLint, GLushort)
STATE_CALL(CHANGES_MANNER, glPointSize, GLfloat)
STATE_CALL(CHANGES_MANNER, glClipPlane, GLenum, const GLdouble *)
STATE_CALL(CHANGES_MANNER, glFogf, GLenum, GLfloat)
STATE_CALL(CHANGES_MANNER, glFogi, GLenum, GLint)
STATE_CALL(CHANGES_MANNER, glFogfv, GLenum, const GLfloat *)
STATE_CALL(CHANGES_MANNER, glFogiv, GLenum, const GLint *)
STATE_CALL(CHANGES_MANNER, glDrawBuffer, GLenum)
STATE_CALL(CHANGES_MANNER, glBindFramebuffer, GLenum, GLuint)
STATE_CALL(CHANGES_MANNER, glBindFramebufferEXT, GLenum, GLuint)

STATE_CALL(CHANGES_TEXTURE, glBindTexture, GLenum, GLuint)
STATE_CALL(CHANGES_TEXTURE, glTexParameterf, GLenum, GLenum, GLfloat)
STATE_CALL(CHANGES_TEXTURE, glTexParameteri, GLenum, GLenum, GLint)
STATE_CALL(CHANGES_TEXTURE, glTexParameterfv, GLenum, GLenum, const GLfloat *)
STATE_CALL(CHANGES_TEXTURE, glTexParameteriv, GLenum, GLenum, const GLint *)
STATE_CALL(CHANGES_TEXTURE, glTexEnvf, GLenum, GLenum, GLfloat)
STATE_CALL(CHANGES_TEXTURE, glTexEnvi, GLenum, GLenum, GLint)
STATE_CALL(CHANGES_TEXTURE, glTexEnvfv, GLenum, GLenum, const GLfloat *)
STATE_CALL(CHANGES_TEXTURE, glTexEnviv, GLenum, GLenum, const GLint *)
STATE_CALL(CHANGES_TEXTURE, glTexGenf, GLenum, GLenum, GLfloat)
STATE_CALL(CHANGES_TEXTURE, glTexGeni, GLenum, GLenum, GLint)
STATE_CALL(CHANGES_TEXTURE, glTexGend, GLenum, GLenum, GLdouble)
STATE_CALL(CHANGES_TEXTURE, glTexGenfv, GLenum, GLenum, const GLfloat *)
STATE_CALL(CHANGES_TEXTURE, glTexGeniv, GLenum, GLenum, const GLint *)
STATE_CALL(CHANGES_TEXTURE, glTexGendv, GLenum, GLenum, const GLdouble *)

STATE_CALL(CHANGES_EVALUATORS, glMap1f, GLenum, GLfloat, GLfloat, GLint, GLint, const GLfloat *)
STATE_CALL(CHANGES_EVALUATORS, glMap1d, GLenum, GLdouble, GLdouble, GLint, GLint, const GLdouble *)
STATE_CALL(CHANGES_EVALUATORS, glMap2f, GLenum, GLfloat, GLfloat, GLint, GLint, GLfloat, GLfloat, GLint, GLint, const GLfloat *)
STATE_CALL(CHANGES_EVALUATORS, glMap2d, GLenum, GLdouble, GLdouble, GLint, GLint, GLdouble, GLdouble, GLint, GLint, const GLdouble *)
STATE_CALL(CHANGES_EVALUATORS, glMapGrid1f, GLint, GLfloat, GLfloat)
STATE_CALL(CHANGES_EVALUATORS, glMapGrid1d, GLint, GLdouble, GLdouble)
STATE_CALL(CHANGES_EVALUATORS, glMapGrid2f, GLint, GLfloat, GLfloat, GLint, GLfloat, GLfloat)
STATE_CALL(CHANGES_EVALUATORS, glMapGrid2d, GLint, GLdouble, GLdouble, GLint, GLdouble, GLdouble)

STATE_CALL(CHANGES_ARRAYS, glEnableClientState, GLenum)
STATE_CALL(CHANGES_ARRAYS, glDisableClientState, GLenum)
STATE_CALL(CHANGES_ARRAYS, glClientActiveTexture, GLenum)
STATE_CALL(CHANGES_ARRAYS, glVertexPointer, GLint, GLenum, GLsizei, const GLvoid *)
STATE_CALL(CHANGES_ARRAYS, glNormalPointer, GLenum, GLsizei, const GLvoid *)
STATE_CALL(CHANGES_ARRAYS, glColorPointer, GLint, GLenum, GLsizei, const GLvoid *)
STATE_CALL(CHANGES_ARRAYS, glTexCoordPointer, GLint, GLenum, GLsizei, const GLvoid *)
STATE_CALL(CHANGES_ARRAYS, glInterleavedArrays, GLenum, GLsizei, const GLvoid *)
STATE_CALL(CHANGES_ARRAYS, glVertexAttribPointer, GLuint, GLint, GLenum, GLboolean, GLsizei, const void *)
STATE_CALL(CHANGES_ARRAYS, glEnableVertexAttribArray, GLuint)
STATE_CALL(CHANGES_ARRAYS, glDisableVertexAttribArray, GLuint)
STATE_CALL(CHANGES_ARRAYS, glBindVertexArray, GLuint)
STATE_CALL(CHANGES_ARRAYS, glDeleteBuffers, GLsizei, const GLuint *)

STATE_CALL(CHANGES_MANNER | CHANGES_ARRAYS, glUseProgram, GLuint)
STATE_CALL(CHANGES_MANNER | CHANGES_ARRAYS, glUseProgramObjectARB, GLhandleARB)

STATE_CALL(CHANGES_MATRICES, glMatrixMode, GLenum)
STATE_CALL(CHANGES_MATRICES, glUniformMatrix4fv, GLint, GLsizei, GLboolean, const GLfloat *)

STATE_CALL(CHANGES_PIXELS, glClearColor, GLclampf, GLclampf, GLclampf, GLclampf)
STATE_CALL(CHANGES_PIXELS, glClearDepth, GLclampd)
STATE_CALL(CHANGES_PIXELS, glRasterPos2i, GLint, GLint)
STATE_CALL(CHANGES_PIXELS, glRasterPos2f, GLfloat, GLfloat)
STATE_CALL(CHANGES_PIXELS, glRasterPos2d, GLdouble, GLdouble)
STATE_CALL(CHANGES_PIXELS, glRasterPos3i, GLint, GLint, GLint)
STATE_CALL(CHANGES_PIXELS, glRasterPos3f, GLfloat, GLfloat, GLfloat)
STATE_CALL(CHANGES_PIXELS, glRasterPos3d, GLdouble, GLdouble, GLdouble)
STATE_CALL(CHANGES_PIXELS, glRasterPos2fv, const GLfloat *)
STATE_CALL(CHANGES_PIXELS, glRasterPos3fv, const GLfloat *)
STATE_CALL(CHANGES_PIXELS, glRasterPos3dv, const GLdouble *)
STATE_CALL(CHANGES_PIXELS, glWindowPos2i, GLint, GLint)
STATE_CALL(CHANGES_PIXELS, glWindowPos2f, GLfloat, GLfloat)

STATE_CALL(CHANGES_UNRECORDED, glPushAttrib, GLbitfield)
STATE_CALL(CHANGES_UNRECORDED, glHint, GLenum, GLenum)
STATE_CALL(CHANGES_UNRECORDED, glStencilFunc, GLenum, GLint, GLuint)
STATE_CALL(CHANGES_UNRECORDED, glStencilOp, GLenum, GLenum, GLenum)
STATE_CALL(CHANGES_UNRECORDED, glLogicOp, GLenum)
STATE_CALL(CHANGES_UNRECORDED, glListBase, GLuint)
STATE_CALL(CHANGES_UNRECORDED, glLoadName, GLuint)
STATE_CALL(CHANGES_UNRECORDED, glPushName, GLuint)
STATE_CALL(CHANGES_UNRECORDED, glUniform1i, GLint, GLint)
STATE_CALL(CHANGES_UNRECORDED, glUniform1f, GLint, GLfloat)
STATE_CALL(CHANGES_UNRECORDED, glUniform2f, GLint, GLfloat, GLfloat)
STATE_CALL(CHANGES_UNRECORDED, glUniform3f, GLint, GLfloat, GLfloat, GLfloat)
STATE_CALL(CHANGES_UNRECORDED, glUniform4f, GLint, GLfloat, GLfloat, GLfloat, GLfloat)
STATE_CALL(CHANGES_UNRECORDED, glUniform1fv, GLint, GLsizei, const GLfloat *)
STATE_CALL(CHANGES_UNRECORDED, glUniform2fv, GLint, GLsizei, const GLfloat *)
STATE_CALL(CHANGES_UNRECORDED, glUniform3fv, GLint, GLsizei, const GLfloat *)
STATE_CALL(CHANGES_UNRECORDED, glUniform4fv, GLint, GLsizei, const GLfloat *)
STATE_CALL(CHANGES_UNRECORDED, glUniformMatrix3fv, GLint, GLsizei, GLboolean, const GLfloat *)

STATE_CALL(CHANGES_NOTHING, glGetFloatv, GLenum, GLfloat *)
STATE_CALL(CHANGES_NOTHING, glGetDoublev, GLenum, GLdouble *)
STATE_CALL(CHANGES_NOTHING, glGetIntegerv, GLenum, GLint *)
STATE_CALL(CHANGES_NOTHING, glGetBooleanv, GLenum, GLboolean *)
STATE_CALL(CHANGES_NOTHING, glPixelStorei, GLenum, GLint)
STATE_CALL(CHANGES_NOTHING, glReadBuffer, GLenum)
STATE_CALL(CHANGES_NOTHING, glReadPixels, GLint, GLint, GLsizei, GLsizei, GLenum, GLenum, GLvoid *)
STATE_CALL(CHANGES_NOTHING, glGenTextures, GLsizei, GLuint *)
STATE_CALL(CHANGES_NOTHING, glBindBuffer, GLenum, GLuint)
STATE_CALL(CHANGES_NOTHING, glBufferData, GLenum, GLsizeiptr, const void *, GLenum)
STATE_CALL(CHANGES_NOTHING, glBufferSubData, GLenum, GLintptr, GLsizeiptr, const void *)
STATE_CALL(CHANGES_NOTHING, glShaderSource, GLuint, GLsizei, const GLchar *const *, const GLint *)
STATE_CALL(CHANGES_NOTHING, glAttachShader, GLuint, GLuint)
STATE_CALL(CHANGES_NOTHING, glGetShaderiv, GLuint, GLenum, GLint *)
STATE_CALL(CHANGES_NOTHING, glGetProgramiv, GLuint, GLenum, GLint *)

IMAGE_CALL(glTexImage1D, GLenum, GLint, GLint, GLsizei, GLint, GLenum, GLenum, const GLvoid *)
IMAGE_CALL(glTexImage2D, GLenum, GLint, GLint, GLsizei, GLsizei, GLint, GLenum, GLenum, const GLvoid *)
IMAGE_CALL(glTexSubImage1D, GLenum, GLint, GLint, GLsizei, GLenum, GLenum, const GLvoid *)
IMAGE_CALL(glTexSubImage2D, GLenum, GLint, GLint, GLint, GLsizei, GLsizei, GLenum, GLenum, const GLvoid *)
IMAGE_CALL(glCopyTexImage2D, GLenum, GLint, GLenum, GLint, GLint, GLsizei, GLsizei, GLint)
IMAGE_CALL(glCopyTexSubImage2D, GLenum, GLint, GLint, GLint, GLint, GLint, GLsizei, GLsizei)
IMAGE_CALL(glCompressedTexImage2D, GLenum, GLint, GLenum, GLsizei, GLsizei, GLint, GLsizei, const GLvoid *)
IMAGE_CALL(glGenerateMipmap, GLenum)
IMAGE_CALL(glGenerateMipmapEXT, GLenum)

OMITTED_CALL(OMITS_ACCUMULATION, glAccum, GLenum, GLfloat)
OMITTED_CALL(OMITS_PIXELS, glDrawPixels, GLsizei, GLsizei, GLenum, GLenum, const GLvoid *)
OMITTED_CALL(OMITS_PIXELS, glCopyPixels, GLint, GLint, GLsizei, GLsizei, GLenum)
OMITTED_CALL(OMITS_NEWER_DRAWS, glDrawArraysInstanced, GLenum, GLint, GLsizei, GLsizei)
OMITTED_CALL(OMITS_NEWER_DRAWS, glDrawElementsInstanced, GLenum, GLsizei, GLenum, const void *, GLsizei)
OMITTED_CALL(OMITS_NEWER_DRAWS, glDrawElementsBaseVertex, GLenum, GLsizei, GLenum, const void *, GLint)
/* clang-format on */

static uint32_t habit_of(GLenum capability)
{
    switch (capability) {
    case GL_TEXTURE_1D:
    case GL_TEXTURE_2D:
        return HABIT_OF_TEXTURES;
    case GL_BLEND:
    case GL_ALPHA_TEST:
        return HABIT_OF_BLENDING;
    default:
        return 0;
    }
}

void glEnable(GLenum cap)
{
    const Call call = call_begin("glEnable", CALLER);
    REAL(glEnable)(cap);
    if (call_end(&call, CHANGES_ALL)) {
        call.context->journal.record.habits |= habit_of(cap);
    }
}

void glActiveTexture(GLenum texture)
{
    const Call call = call_begin("glActiveTexture", CALLER);
    REAL(glActiveTexture)(texture);
    if (call_end(&call, CHANGES_TEXTURE)) {
        call.context->has_switched_units = true;
    }
}

/* It is carried out at once, even while a display list is being made. */
void glDeleteTextures(GLsizei n, const GLuint *textures)
{
    const Call call = call_begin("glDeleteTextures", CALLER);
    REAL(glDeleteTextures)(n, textures);
    if (call_end(&call, CHANGES_NOTHING) && textures) {
        call.context->snapshot.stale |= CHANGES_TEXTURE;
        for (GLsizei i = 0; i < n; i++) {
            texture_state_forget(call.context, textures[i]);
        }
    }
}

void glPopAttrib(void)
{
    const Call call = call_begin("glPopAttrib", CALLER);
    REAL(glPopAttrib)();
    call_end(&call, CHANGES_ALL);
}

void glPopClientAttrib(void)
{
    const Call call = call_begin("glPopClientAttrib", CALLER);
    REAL(glPopClientAttrib)();
    call_end(&call, CHANGES_ARRAYS);
}

GLint glRenderMode(GLenum mode)
{
    const Call call = call_begin("glRenderMode", CALLER);
    const GLint count = REAL(glRenderMode)(mode);
    call_end(&call, CHANGES_MANNER);
    return count;
}

void glCompileShader(GLuint shader)
{
    const Call call = call_begin("glCompileShader", CALLER);
    GLint is_compiled = GL_TRUE;
    REAL(glCompileShader)(shader);
    if (call_end(&call, CHANGES_NOTHING)) {
        REAL(glGetShaderiv)(shader, GL_COMPILE_STATUS, &is_compiled);
    }
    if (!is_compiled) {
        Fault fault = {FAULT_COMPILING, call_name(call.name), .site = call_site(&call)};
        REAL(glGetShaderInfoLog)(shader, sizeof fault.log, NULL, fault.log);
        faults_note(&fault);
    }
}

void glLinkProgram(GLuint program)
{
    const Call call = call_begin("glLinkProgram", CALLER);
    GLint is_linked = GL_TRUE;
    REAL(glLinkProgram)(program);
    if (call_end(&call, CHANGES_NOTHING)) {
        REAL(glGetProgramiv)(program, GL_LINK_STATUS, &is_linked);
    }
    if (!is_linked) {
        Fault fault = {FAULT_LINKING, call_name(call.name), .site = call_site(&call)};
        REAL(glGetProgramInfoLog)(program, sizeof fault.log, NULL, fault.log);
        faults_note(&fault);
    }
}
