/* Loaded with LD_PRELOAD, this gives a good driver faults of old ones:
 *
 *   FAULT_MOST_TEXELS=N   a larger texture fails with GL_OUT_OF_MEMORY
 *   FAULT_COVERED=X       the buffer's columns left of X are covered, and read back as rubbish
 *   FAULT_MOST_LISTS=N    there are no more names for display lists
 *   FAULT_STALL=FILE      while that file exists, calling a list takes a twentieth of a second,
 *                         and adds a byte to it
 *   FAULT_RASPBERRY_PI=1  glPolygonMode does nothing, and indices are cut to 16 bits
 *   FAULT_MONITOR_HZ=N    swapping takes as long as one refresh of such a monitor
 *   FAULT_MEMORY_MB=N     NVX_gpu_memory_info reports that much
 *   FAULT_GLEW_FOR_EGL=1  glewInit reports an error, after it has loaded everything
 *
 * With FAULT_WITNESS=1 it prints at the end the most texture memory that was held at once, at four
 * bytes a texel, and how many lists were called with two-sided lighting on.
 */
#include <GL/gl.h>
#include <fcntl.h>

#include <dlfcn.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define REAL(function) ((__typeof__(&(function)))dlsym(RTLD_NEXT, #function))

enum { MOST_TEXTURES = 4096 };

/* NOLINTBEGIN(cppcoreguidelines-avoid-non-const-global-variables) */
static bool ran_out;
static double bytes_of_texture[MOST_TEXTURES], bytes_held, most_bytes_held;
static long two_sided_lists;
/* NOLINTEND(cppcoreguidelines-avoid-non-const-global-variables) */

static long setting(const char *name)
{
    const char *text = getenv(name);
    return text ? strtol(text, NULL, 10) : 0;
}

__attribute__((destructor)) static void testify(void)
{
    if (setting("FAULT_WITNESS")) {
        printf("{\"megabytes\": %g, \"two_sided\": %ld}\n", most_bytes_held / (1 << 20),
               two_sided_lists);
    }
}

static void note_texture(GLuint name, double bytes)
{
    bytes_held += bytes - bytes_of_texture[name % MOST_TEXTURES];
    bytes_of_texture[name % MOST_TEXTURES] = bytes;
    most_bytes_held = bytes_held > most_bytes_held ? bytes_held : most_bytes_held;
}

void glDeleteTextures(GLsizei n, const GLuint *textures)
{
    for (GLsizei i = 0; i < n; i++) {
        note_texture(textures[i], 0);
    }
    REAL(glDeleteTextures)(n, textures);
}

void glPolygonMode(GLenum face, GLenum mode)
{
    REAL(glPolygonMode)(face, setting("FAULT_RASPBERRY_PI") ? GL_FILL : mode);
}

/* A list copies the vertices, so its indices never reach the card. */
void glDrawElements(GLenum mode, GLsizei count, GLenum type, const GLvoid *indices)
{
    GLint list = 0;
    glGetIntegerv(GL_LIST_INDEX, &list);
    uint16_t *cut = setting("FAULT_RASPBERRY_PI") && !list && type == GL_UNSIGNED_INT
                        ? calloc((size_t)count, sizeof *cut)
                        : NULL;
    for (GLsizei i = 0; cut && i < count; i++) {
        cut[i] = (uint16_t)((const GLuint *)indices)[i];
    }
    REAL(glDrawElements)(mode, count, cut ? GL_UNSIGNED_SHORT : type, cut ? cut : indices);
    free(cut);
}

void glutSwapBuffers(void);
void glutSwapBuffers(void)
{
    const long hertz = setting("FAULT_MONITOR_HZ");
    if (hertz > 0) {
        usleep((useconds_t)(1000000 / hertz));
    }
    REAL(glutSwapBuffers)();
}

GLenum glewInit(void);
GLenum glewInit(void)
{
    const GLenum status = REAL(glewInit)();
    GLboolean *has_memory_info = dlsym(RTLD_DEFAULT, "__GLEW_NVX_gpu_memory_info");
    if (has_memory_info && setting("FAULT_MEMORY_MB")) {
        *has_memory_info = GL_TRUE;
    }
    return setting("FAULT_GLEW_FOR_EGL") ? 1 : status;
}

void glGetIntegerv(GLenum pname, GLint *params)
{
    if (pname == GL_GPU_MEMORY_INFO_DEDICATED_VIDMEM_NVX && setting("FAULT_MEMORY_MB")) {
        *params = (GLint)(1024 * setting("FAULT_MEMORY_MB"));
    } else {
        REAL(glGetIntegerv)(pname, params);
    }
}

void glTexImage2D(GLenum target, GLint level, GLint internalFormat, GLsizei width, GLsizei height,
                  GLint border, GLenum format, GLenum type, const GLvoid *pixels)
{
    if (setting("FAULT_WITNESS") && target == GL_TEXTURE_2D && level == 0) {
        GLint name = 0;
        GLint has_mipmaps = 0;
        glGetIntegerv(GL_TEXTURE_BINDING_2D, &name);
        glGetTexParameteriv(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, &has_mipmaps);
        note_texture((GLuint)name, (has_mipmaps ? 16.0 / 3 : 4) * width * height);
    }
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
    const int tally = flag ? open(flag, O_WRONLY | O_APPEND | O_CLOEXEC) : -1;
    if (tally >= 0) {
        if (write(tally, ".", 1) == 1) {
            usleep(50000);
        }
        close(tally);
    }
    if (setting("FAULT_WITNESS")) {
        GLint is_two_sided = 0;
        glGetIntegerv(GL_LIGHT_MODEL_TWO_SIDE, &is_two_sided);
        two_sided_lists +=
            (is_two_sided && glIsEnabled(GL_LIGHTING)) || glIsEnabled(GL_VERTEX_PROGRAM_TWO_SIDE);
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
