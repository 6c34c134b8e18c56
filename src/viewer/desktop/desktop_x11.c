#include "viewer/desktop/desktop.h"

#include "base/system/system.h"
#include "viewer/desktop/glut_window.h"

#include <GL/freeglut.h>
#include <GL/glx.h>
#include <X11/Xlib.h>

#include <X11/Xutil.h>
#include <string.h>

static const double LONGEST_WAIT_SECONDS = 2;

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
        glut_start();
    }
    XCloseDisplay(probe);
    return has_glx ||
           report_error(report, NOWHERE,
                        "this display has no OpenGL; --output FILE.png renders without one");
}

bool desktop_open_window(const char *title, int width, int height, int samples, Report *report)
{
    if (!start_glut(report) || !glut_open_window(title, width, height, samples, report)) {
        return false;
    }
    /* By this the desktop finds the window's icon and its entry. */
    char name[] = "vitrine";
    char class_name[] = "Vitrine";
    XSetClassHint(glXGetCurrentDisplay(), glXGetCurrentDrawable(), &(XClassHint){name, class_name});
    return true;
}

bool desktop_hold_display(void)
{
    static bool is_held;
    is_held = is_held || XOpenDisplay(NULL) != NULL;
    return is_held;
}

void desktop_wait_until_shown(void)
{
    const double deadline = system_seconds() + LONGEST_WAIT_SECONDS;
    XWindowAttributes attributes = {0};
    while (attributes.map_state != IsViewable && system_seconds() < deadline) {
        XGetWindowAttributes(glXGetCurrentDisplay(), glXGetCurrentDrawable(), &attributes);
    }
}

/* The window manager sizes the window, and the text follows its size. */
float desktop_pixel_scale(void)
{
    return 1;
}

/* NOLINTNEXTLINE(readability-non-const-parameter): other systems change them. */
void desktop_fit_size(int *width, int *height)
{
    (void)width, (void)height;
}

bool desktop_reports_covering(void)
{
    return true;
}

bool desktop_choose_files(const char *beside, NameList *paths)
{
    (void)beside, (void)paths;
    return false;
}

void desktop_set_title(const char *title)
{
    Display *display = glXGetCurrentDisplay();
    glutSetWindowTitle(title);
    XChangeProperty(display, glXGetCurrentDrawable(), XInternAtom(display, "_NET_WM_NAME", False),
                    XInternAtom(display, "UTF8_STRING", False), 8, PropModeReplace,
                    (const unsigned char *)title, (int)strlen(title));
}
