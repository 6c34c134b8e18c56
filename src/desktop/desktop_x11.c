#include "desktop/desktop.h"

#include "base/array.h"
#include "system/system.h"

#include <GL/freeglut.h>
#include <GL/glx.h>
#include <X11/Xlib.h>

#include <X11/Xutil.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

static const double LONGEST_WAIT_SECONDS = 2;

/* GLUT cannot go on after one of these. */
PRINTF_LIKE(1, 0) static void on_glut_error(const char *format, va_list arguments)
{
    fputs("vitrine: error: cannot open a window: ", stderr);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
    exit(EXIT_FAILURE);
}

/* glutInit ends the program if there is no display, so this looks first. It stays connected
 * meanwhile, because an X server resets when its last client leaves. */
static bool start_glut(Report *report)
{
    Display *probe = XOpenDisplay(NULL);
    if (!probe) {
        return report_error(
            report, NOWHERE,
            "there is no display for a window; --output FILE.png renders without one");
    }
    const bool has_glx = glXQueryExtension(probe, NULL, NULL);
    if (has_glx) {
        char name[] = "vitrine";
        char *argv[] = {name, NULL};
        int argc = 1;
        glutInitErrorFunc(on_glut_error);
        glutInit(&argc, argv);
    }
    XCloseDisplay(probe);
    return has_glx ||
           report_error(report, NOWHERE,
                        "this display has no OpenGL; --output FILE.png renders without one");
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

bool desktop_open_window(const char *title, int width, int height, int samples, Report *report)
{
    if (!start_glut(report)) {
        return false;
    }
    if (!choose_buffers(samples)) {
        return report_error(report, NOWHERE,
                            "this display has no double-buffered OpenGL visual with depth");
    }
    glutInitWindowSize(width, height);
    glutCreateWindow(title);
    /* By this the desktop finds the window's icon and its entry. */
    char name[] = "vitrine";
    char class_name[] = "Vitrine";
    XSetClassHint(glXGetCurrentDisplay(), glXGetCurrentDrawable(), &(XClassHint){name, class_name});
    glutSetOption(GLUT_ACTION_ON_WINDOW_CLOSE, GLUT_ACTION_GLUTMAINLOOP_RETURNS);
    return true;
}

void desktop_wait_until_shown(void)
{
    const double deadline = system_seconds() + LONGEST_WAIT_SECONDS;
    XWindowAttributes attributes = {0};
    while (attributes.map_state != IsViewable && system_seconds() < deadline) {
        XGetWindowAttributes(glXGetCurrentDisplay(), glXGetCurrentDrawable(), &attributes);
    }
}

void desktop_set_title(const char *title)
{
    Display *display = glXGetCurrentDisplay();
    glutSetWindowTitle(title);
    XChangeProperty(display, glXGetCurrentDrawable(), XInternAtom(display, "_NET_WM_NAME", False),
                    XInternAtom(display, "UTF8_STRING", False), 8, PropModeReplace,
                    (const unsigned char *)title, (int)strlen(title));
}
