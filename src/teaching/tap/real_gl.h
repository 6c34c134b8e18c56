/* OpenGL's own declarations, and short ways to ask the real library about its state. Nothing in the
 * tap calls a function of OpenGL by its bare name, since that would be the tap's own. */
#ifndef VITRINE_TEACHING_TAP_REAL_GL_H
#define VITRINE_TEACHING_TAP_REAL_GL_H

#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>
#include <GL/glext.h>

#include "teaching/tap/host.h"

/* What this context does not have reads as off, as 0, or as the identity. */
static inline bool real_is_on(GLenum capability)
{
    return REAL(glIsEnabled)(capability);
}

static inline GLint real_integer(GLenum name)
{
    GLint values[4] = {0};
    REAL(glGetIntegerv)(name, values);
    return values[0];
}

static inline GlChoice real_choice(GLenum name)
{
    return (GlChoice)real_integer(name);
}

static inline vec4s real_vector(GLenum name)
{
    vec4s values = {{0}};
    REAL(glGetFloatv)(name, values.raw);
    return values;
}

static inline Rect real_rect(GLenum name)
{
    GLint values[4] = {0};
    REAL(glGetIntegerv)(name, values);
    return (Rect){values[0], values[1], values[2], values[3]};
}

static inline mat4s real_matrix(GLenum name)
{
    mat4s matrix = GLMS_MAT4_IDENTITY_INIT;
    REAL(glGetFloatv)(name, matrix.raw[0]);
    return matrix;
}

/* Those that the tap's own questions have caused. There may be one of each kind. */
static inline void real_drop_errors(void)
{
    enum { KINDS_OF_ERROR = 8 };
    for (int i = 0; i < KINDS_OF_ERROR && REAL(glGetError)() != GL_NO_ERROR; i++) {
    }
}

#endif
