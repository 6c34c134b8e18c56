#include "viewer/desktop/glut_window.h"

#include "base/core/array.h"
#include "base/system/system.h"

#include <GL/freeglut.h>
#include <stdarg.h>
#include <stdlib.h>

/* GLUT cannot go on after one of these. */
PRINTF_LIKE(1, 0) static void on_glut_error(const char *format, va_list arguments)
{
    fputs("vitrine: error: cannot open a window: ", stderr);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
    system_finish(true);
    exit(EXIT_FAILURE);
}

void glut_start(void)
{
    char name[] = "vitrine";
    char *argv[] = {name, NULL};
    int argc = 1;
    glutInitErrorFunc(on_glut_error);
    glutInit(&argc, argv);
}

static bool choose_buffers(int samples)
{
    static const unsigned MODES[] = {GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH | GLUT_STENCIL,
                                     GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH};
    for (size_t i = 0; i < COUNT_OF(MODES); i++) {
        for (int tried = samples; tried >= 1; tried--) {
            glutSetOption(GLUT_MULTISAMPLE, tried);
            glutInitDisplayMode(MODES[i] | (tried > 1 ? GLUT_MULTISAMPLE : 0U));
            if (glutGet(GLUT_DISPLAY_MODE_POSSIBLE)) {
                return true;
            }
        }
    }
    return false;
}

bool glut_open_window(const char *title, int width, int height, int samples, Report *report)
{
    if (!choose_buffers(samples)) {
        return report_error(report, NOWHERE,
                            "this display has no double-buffered OpenGL visual with depth");
    }
    glutInitWindowSize(width, height);
    glutCreateWindow(title);
    glutSetOption(GLUT_ACTION_ON_WINDOW_CLOSE, GLUT_ACTION_GLUTMAINLOOP_RETURNS);
    return true;
}
