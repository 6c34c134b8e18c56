#include "render/capabilities.h"

#include "render/gl.h"

static int integer(GLenum name)
{
    GLint value = 0;
    glGetIntegerv(name, &value);
    return value;
}

bool capabilities_read(Capabilities *capabilities, Report *report)
{
    /* Under EGL, GLEW misses GLX only after it has loaded everything that we use. */
    const GLenum status = glewInit();
    if (status != GLEW_OK && status != GLEW_ERROR_NO_GLX_DISPLAY) {
        return report_error(report, NOWHERE, "cannot load OpenGL: %s", glewGetErrorString(status));
    }
    if (!GLEW_VERSION_1_4) {
        return report_error(report, NOWHERE, "this driver has OpenGL %s; 1.4 is the least",
                            glGetString(GL_VERSION));
    }
    *capabilities = (Capabilities){
        .has_glsl_120 = GLEW_VERSION_2_1,
        /* Part of the core since 1.4, when drivers were free to stop listing them. */
        .has_shadow_compare = GLEW_VERSION_1_4 || (GLEW_ARB_shadow && GLEW_ARB_depth_texture),
        .has_framebuffer_objects = GLEW_EXT_framebuffer_object,
        .largest_texture = integer(GL_MAX_TEXTURE_SIZE),
        .texture_units = integer(GL_MAX_TEXTURE_UNITS),
    };
    return true;
}
