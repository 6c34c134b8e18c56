#include "app/commands/headless.h"

#include "base/core/array.h"
#include "viewer/desktop/desktop.h"

#include <GL/freeglut.h>

#ifdef HAVE_EGL
#define EGL_NO_X11
#include <EGL/egl.h>
#include <EGL/eglext.h>
#endif

#ifdef HAVE_EGL
static bool make_current(Headless *headless, EGLDisplay display, EGLint depth_bits,
                         EGLint stencil_bits)
{
    /* clang-format off */
    const EGLint wanted[] = {
        EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT,
        EGL_RED_SIZE, 8, EGL_GREEN_SIZE, 8, EGL_BLUE_SIZE, 8,
        EGL_DEPTH_SIZE, depth_bits, EGL_STENCIL_SIZE, stencil_bits, EGL_NONE};
    /* clang-format on */
    EGLConfig configs[64];
    EGLint count = 0;
    if (!eglChooseConfig(display, wanted, configs, COUNT_OF(configs), &count) || count == 0) {
        return false;
    }
    /* EGL lists deeper colours first, and old cards blend only eight bits a channel. */
    EGLConfig config = configs[0];
    for (EGLint i = count - 1; i >= 0; i--) {
        EGLint red_bits = 0;
        eglGetConfigAttrib(display, configs[i], EGL_RED_SIZE, &red_bits);
        config = red_bits == 8 ? configs[i] : config;
    }
    const EGLint size[] = {EGL_WIDTH, headless->width, EGL_HEIGHT, headless->height, EGL_NONE};
    EGLSurface surface = eglCreatePbufferSurface(display, config, size);
    EGLContext context = eglCreateContext(display, config, EGL_NO_CONTEXT, NULL);
    return surface != EGL_NO_SURFACE && context != EGL_NO_CONTEXT &&
           eglMakeCurrent(display, surface, surface, context);
}

static bool open_display(Headless *headless, EGLDisplay display)
{
    if (display == EGL_NO_DISPLAY || !eglInitialize(display, NULL, NULL)) {
        return false;
    }
    if (eglBindAPI(EGL_OPENGL_API) &&
        ((headless->depth_bits >= 24 && make_current(headless, display, 24, 8)) ||
         make_current(headless, display, 16, 0))) {
        headless->system = display;
        return true;
    }
    eglTerminate(display);
    return false;
}

static bool open_egl(Headless *headless)
{
    const PFNEGLGETPLATFORMDISPLAYEXTPROC get_display =
        (PFNEGLGETPLATFORMDISPLAYEXTPROC)eglGetProcAddress("eglGetPlatformDisplayEXT");
    return (get_display && open_display(headless, get_display(EGL_PLATFORM_SURFACELESS_MESA,
                                                              EGL_DEFAULT_DISPLAY, NULL))) ||
           open_display(headless, eglGetDisplay(EGL_DEFAULT_DISPLAY));
}
#endif

bool headless_open(Headless *headless, const Options *options, Report *report)
{
#ifdef HAVE_EGL
    *headless = headless_sized_for(options);
    if (open_egl(headless)) {
        return true;
    }
    const char *trouble = "EGL gave no OpenGL context (is a driver such as Mesa installed?)";
#else
    (void)options;
    const char *trouble = "this build has no EGL";
#endif
    Report no_window = {0};
    if (!desktop_open_window("Vitrine", SMALLEST_BUFFER, SMALLEST_BUFFER, 1, &no_window)) {
        return report_error(report, NOWHERE, "cannot render: %s, and no window can be opened",
                            trouble);
    }
    desktop_wait_until_shown();
    *headless =
        (Headless){.width = glutGet(GLUT_WINDOW_WIDTH), .height = glutGet(GLUT_WINDOW_HEIGHT)};
    return true;
}

void headless_close(Headless *headless)
{
#ifdef HAVE_EGL
    if (headless->system) {
        eglMakeCurrent(headless->system, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
        eglTerminate(headless->system);
    }
#endif
    *headless = (Headless){0};
}
