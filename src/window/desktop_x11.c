#include "window/desktop.h"

#include "base/array.h"
#include "system/system.h"

#include <GL/freeglut.h>
#include <GL/glx.h>
#include <X11/XKBlib.h>
#include <X11/Xlib.h>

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

unsigned long desktop_keyboard_owner(void)
{
    Window owner = None;
    int revert_to = 0;
    XGetInputFocus(glXGetCurrentDisplay(), &owner, &revert_to);
    return owner;
}

bool desktop_repeat_without_releases(void)
{
    return XkbSetDetectableAutoRepeat(glXGetCurrentDisplay(), True, NULL);
}

bool desktop_any_key_is_down(void)
{
    static const char ALL_UP[32] = {0};
    char keys[sizeof ALL_UP];
    XQueryKeymap(glXGetCurrentDisplay(), keys);
    return memcmp(keys, ALL_UP, sizeof keys) != 0;
}

/* NOLINTNEXTLINE(readability-non-const-parameter): the signature is Xlib's. */
static Bool note_input(Display *display, XEvent *event, XPointer found)
{
    const unsigned buttons = Button1Mask | Button2Mask | Button3Mask;
    (void)display;
    if (event->type == KeyPress || event->type == ButtonPress || event->type == ClientMessage ||
        event->type == ConfigureNotify ||
        (event->type == MotionNotify && (event->xmotion.state & buttons))) {
        *found = 1;
    }
    return False;
}

bool desktop_has_input(void)
{
    XEvent unused;
    char found = 0;
    XCheckIfEvent(glXGetCurrentDisplay(), &unused, note_input, &found);
    return found;
}

void desktop_set_title(const char *title)
{
    Display *display = glXGetCurrentDisplay();
    glutSetWindowTitle(title);
    XChangeProperty(display, glXGetCurrentDrawable(), XInternAtom(display, "_NET_WM_NAME", False),
                    XInternAtom(display, "UTF8_STRING", False), 8, PropModeReplace,
                    (const unsigned char *)title, (int)strlen(title));
}
