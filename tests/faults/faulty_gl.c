/* Loaded with LD_PRELOAD, this gives a good driver faults of old ones:
 *
 *   FAULT_MOST_TEXELS=N   a larger texture fails with GL_OUT_OF_MEMORY
 *   FAULT_COVERED=X       the buffer's columns left of X are covered, and read back as rubbish
 *   FAULT_MOST_LISTS=N    there are no more names for display lists
 *   FAULT_STALL=FILE      while that file exists, calling a list takes a twentieth of a second
 */
#include <GL/gl.h>

#include <dlfcn.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define REAL(function) ((__typeof__(&(function)))dlsym(RTLD_NEXT, #function))

static bool ran_out; /* NOLINT(cppcoreguidelines-avoid-non-const-global-variables) */

static long setting(const char *name)
{
    const char *text = getenv(name);
    return text ? strtol(text, NULL, 10) : 0;
}

void glTexImage2D(GLenum target, GLint level, GLint internalFormat, GLsizei width, GLsizei height,
                  GLint border, GLenum format, GLenum type, const GLvoid *pixels)
{
    const long most = setting("FAULT_MOST_TEXELS");
    if (most > 0 && (long)width * height > most) {
        ran_out = true;
    } else {
        REAL(glTexImage2D)
        (target, level, internalFormat, width, height, border, format, type, pixels);
    }
}

GLuint glGenLists(GLsizei range)
{
    const GLuint first = REAL(glGenLists)(range);
    const long most = setting("FAULT_MOST_LISTS");
    return most > 0 && first > (GLuint)most ? 0 : first;
}

void glCallList(GLuint list)
{
    const char *flag = getenv("FAULT_STALL");
    if (flag && access(flag, F_OK) == 0) {
        usleep(50000);
    }
    REAL(glCallList)(list);
}

GLenum glGetError(void)
{
    const GLenum error = ran_out ? GL_OUT_OF_MEMORY : REAL(glGetError)();
    ran_out = false;
    return error;
}

void glReadPixels(GLint x, GLint y, GLsizei width, GLsizei height, GLenum format, GLenum type,
                  GLvoid *pixels)
{
    REAL(glReadPixels)(x, y, width, height, format, type, pixels);
    const long covered = setting("FAULT_COVERED") - x;
    for (long row = 0; format == GL_RED && covered > 0 && row < height; row++) {
        memset((char *)pixels + row * width, 0, (size_t)(covered < width ? covered : width));
    }
}

void glCopyTexSubImage2D(GLenum target, GLint level, GLint xoffset, GLint yoffset, GLint x, GLint y,
                         GLsizei width, GLsizei height)
{
    if (x >= setting("FAULT_COVERED")) {
        REAL(glCopyTexSubImage2D)(target, level, xoffset, yoffset, x, y, width, height);
    }
}
