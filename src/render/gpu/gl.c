#include "render/gpu/gl.h"

/* A lost context can report errors for ever. */
enum { MOST_ERRORS_CLEARED = 16 };

void gl_set_enabled(GLenum capability, bool enabled)
{
    if (enabled) {
        glEnable(capability);
    } else {
        glDisable(capability);
    }
}

bool gl_scissor(Rect region)
{
    glScissor(region.x, region.y, region.width, region.height);
    return !rect_is_empty(region);
}

void gl_select_unit(int unit)
{
    /* Before 1.3 there is one unit, and no function to select it. */
    if (GLEW_VERSION_1_3) {
        glActiveTexture(GL_TEXTURE0 + (GLenum)unit);
    }
}

void gl_load_matrix(GLenum stack, mat4s matrix)
{
    glMatrixMode(stack);
    glLoadMatrixf(&matrix.raw[0][0]);
    glMatrixMode(GL_MODELVIEW);
}

bool gl_ran_out_of_memory(void)
{
    return glGetError() == GL_OUT_OF_MEMORY;
}

bool gl_check(const char *activity, Report *report)
{
    const GLenum error = glGetError();
    if (error == GL_NO_ERROR) {
        return true;
    }
    for (int i = 0; i < MOST_ERRORS_CLEARED && glGetError() != GL_NO_ERROR; i++) {
    }
    if (error == GL_OUT_OF_MEMORY) {
        return report_error(report, NOWHERE, "out of graphics memory while %s", activity);
    }
    report_warning(report, NOWHERE, "OpenGL error 0x%04X while %s", error, activity);
    return true;
}

void gl_read_pixels(Rect region, uint8_t *pixels)
{
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
    glReadPixels(region.x, region.y, region.width, region.height, GL_RGB, GL_UNSIGNED_BYTE, pixels);
}

void gl_set_clip_plane(const vec4s *plane)
{
    if (plane) {
        glClipPlane(GL_CLIP_PLANE0, (const GLdouble[]){plane->x, plane->y, plane->z, plane->w});
    }
    gl_set_enabled(GL_CLIP_PLANE0, plane != NULL);
}
